package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Another table's cells, with more said about them. */
record AnnotatedTable(Table viewed, List<String> notices, ColumnMapping mapping) implements Table {

  static Table withNotices(Table table, List<String> earlier) {
    List<String> notices = new ArrayList<>(earlier);
    notices.addAll(table.notices());
    return new AnnotatedTable(table, List.copyOf(notices), ColumnMapping.NONE);
  }

  static Table withMapping(Table table, ColumnMapping mapping) {
    return new AnnotatedTable(
        table instanceof AnnotatedTable view ? view.viewed : table, table.notices(), mapping);
  }

  @Override
  public String name() {
    return viewed.name();
  }

  @Override
  public List<String> columns() {
    return viewed.columns();
  }

  @Override
  public Class<?> type(int column) {
    return viewed.type(column);
  }

  @Override
  public int size() {
    return viewed.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return viewed.value(row, column);
  }

  @Override
  public boolean isLayer() {
    return viewed.isLayer();
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    return viewed.geometry(row);
  }

  @Override
  public Optional<String> crs() {
    return viewed.crs();
  }

  @Override
  public String locate(int row) {
    return viewed.locate(row);
  }
}
