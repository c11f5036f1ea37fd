package org.hepgrid.engine.internal.source.nets;

import java.util.List;
import java.util.function.Function;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;

/**
 * A prepared layer, with any columns that the user added, cut down to the nets that were kept.
 *
 * @param filing the years and seasons of a run with months of its own; null to keep the layer's
 */
record KeptNetRows(Table layer, List<Net> nets, @Nullable Function<Net, NetLayer.Filing> filing)
    implements Table {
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
    if (filing == null) {
      return layer.type(column);
    }
    return is("year", column)
        ? Long.class
        : is("season", column) ? String.class : layer.type(column);
  }

  @Override
  public int size() {
    return nets.size();
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Net net = nets.get(row);
    if (filing == null) {
      return layer.value(net.tow().index(), column);
    }
    if (is("year", column)) {
      return (long) filing.apply(net).year();
    }
    return is("season", column)
        ? filing.apply(net).season()
        : layer.value(net.tow().index(), column);
  }

  @Override
  public String locate(int row) {
    return layer.locate(nets.get(row).tow().index());
  }

  private boolean is(String name, int column) {
    return layer.columns().get(column).equalsIgnoreCase(name);
  }
}
