package org.hepgrid.formats.internal.layer;

import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A layer that was read from a file. */
record StoredLayer(
    String name,
    List<String> columns,
    List<Class<?>> types,
    List<Row> rows,
    Optional<String> crs,
    List<String> notices)
    implements Table {

  static final class Row {
    private final int feature;
    private final @Nullable Object[] cells;
    private final @Nullable Geometry geometry;

    Row(int feature, @Nullable Object[] cells, @Nullable Geometry geometry) {
      this.feature = feature;
      this.cells = cells;
      this.geometry = geometry;
    }
  }

  @Override
  public Class<?> type(int column) {
    return types.get(column);
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Object cell = rows.get(row).cells[column];
    if (cell == null || type(column).isInstance(cell)) {
      return cell;
    }
    if (type(column) == Double.class && cell instanceof Long whole) {
      return whole.doubleValue();
    }
    return cell.toString();
  }

  @Override
  public boolean isLayer() {
    return crs.isPresent();
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return rows.get(row).geometry;
  }

  @Override
  public String locate(int row) {
    return "feature " + rows.get(row).feature;
  }

  // A record would hash and print every row.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString() {
    return name;
  }
}
