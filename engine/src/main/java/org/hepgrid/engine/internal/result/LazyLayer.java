package org.hepgrid.engine.internal.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A layer that is built when more than its name is first asked for. */
final class LazyLayer implements Table {
  private final String name;
  private final Supplier<Table> builder;
  private @Nullable Table built;

  LazyLayer(String name, Supplier<Table> builder) {
    this.name = name;
    this.builder = builder;
  }

  private synchronized Table built() {
    if (built == null) {
      built = builder.get();
    }
    return built;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> columns() {
    return built().columns();
  }

  @Override
  public Class<?> type(int column) {
    return built().type(column);
  }

  @Override
  public int size() {
    return built().size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return built().value(row, column);
  }

  @Override
  public boolean isLayer() {
    return true;
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return built().geometry(row);
  }

  @Override
  public Optional<String> crs() {
    return built().crs();
  }
}
