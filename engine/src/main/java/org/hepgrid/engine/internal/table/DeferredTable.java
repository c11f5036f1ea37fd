package org.hepgrid.engine.internal.table;

import java.util.List;
import java.util.function.Supplier;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;

/** A table without geometries that is computed when it is first read, if it ever is. */
public final class DeferredTable implements Table {
  private final String name;
  private final Supplier<Table> maker;
  private @Nullable Table made;

  /** The maker is called once at most, perhaps from another thread. */
  public DeferredTable(String name, Supplier<Table> maker) {
    this.name = name;
    this.maker = maker;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> columns() {
    return table().columns();
  }

  @Override
  public Class<?> type(int column) {
    return table().type(column);
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return table().value(row, column);
  }

  private synchronized Table table() {
    if (made == null) {
      made = maker.get();
    }
    return made;
  }
}
