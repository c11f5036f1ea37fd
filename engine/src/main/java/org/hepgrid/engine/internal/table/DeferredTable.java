package org.hepgrid.engine.internal.table;

import java.util.function.Supplier;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.DataException;
import org.jspecify.annotations.Nullable;

/** A table that is computed when it is first read, if it ever is. */
public final class DeferredTable extends ForwardingTable {
  private final String name;
  private final boolean isLayer;
  private final Supplier<Table> maker;
  private @Nullable Table made;

  /** A table without geometries. */
  public DeferredTable(String name, Supplier<Table> maker) {
    this(name, false, maker);
  }

  /** The maker is called until it has given a table, perhaps from another thread. */
  public DeferredTable(String name, boolean isLayer, Supplier<Table> maker) {
    this.name = name;
    this.isLayer = isLayer;
    this.maker = maker;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isLayer() {
    return isLayer;
  }

  @Override
  protected synchronized Table delegate() {
    if (made == null) {
      try {
        made = maker.get();
      } catch (DataException e) {
        // The run has returned by now, so it cannot translate the library's error.
        throw new InputException(e.notice(), e);
      }
    }
    return made;
  }
}
