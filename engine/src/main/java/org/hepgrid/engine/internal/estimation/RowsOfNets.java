package org.hepgrid.engine.internal.estimation;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.Net;
import org.jspecify.annotations.Nullable;

/** A prepared layer, with any columns that the user added, cut down to the nets that were kept. */
record RowsOfNets(Table layer, List<Net> nets) implements Table {
  @Override
  public String name() {
    return layer.name();
  }

  @Override
  public List<String> columns() {
    return layer.columns();
  }

  @Override
  public Class<?> type(int column) {
    return layer.type(column);
  }

  @Override
  public int size() {
    return nets.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return layer.value(nets.get(row).id(), column);
  }

  @Override
  public String locate(int row) {
    return layer.locate(nets.get(row).id());
  }
}
