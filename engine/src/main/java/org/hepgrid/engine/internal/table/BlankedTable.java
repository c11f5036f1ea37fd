package org.hepgrid.engine.internal.table;

import java.util.BitSet;
import java.util.Map;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;

/** A table in which some cells are taken as empty. */
public final class BlankedTable extends ForwardingTable {
  private final Table table;
  private final Map<Integer, BitSet> rowsOfColumn;

  private BlankedTable(Table table, Map<Integer, BitSet> rowsOfColumn) {
    this.table = table;
    this.rowsOfColumn = Map.copyOf(rowsOfColumn);
  }

  /** The table without these cells. What the user has said of its columns still holds. */
  public static Table of(Table table, Map<Integer, BitSet> rowsOfColumn) {
    return AnnotatedTable.withMapping(
        new BlankedTable(table, rowsOfColumn), AnnotatedTable.mappingOf(table));
  }

  @Override
  protected Table delegate() {
    return table;
  }

  @Override
  public @Nullable Object value(int row, int column) {
    BitSet rows = rowsOfColumn.get(column);
    return rows != null && rows.get(row) ? null : table.value(row, column);
  }
}
