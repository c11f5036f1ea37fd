package org.hepgrid.engine.internal.source;

import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;

/** The input of an analysis that cannot join several tables. */
public final class SingleTable {
  private SingleTable() {}

  /** The one table, which must have rows. */
  public static Table of(List<Table> data) {
    if (data.size() > 1) {
      throw several(data);
    }
    if (data.get(0).size() == 0) {
      throw new InputException("table_without_rows", "{table} has no rows.", data.get(0).name());
    }
    return data.get(0);
  }

  /** The refusal of several tables where one is needed. */
  public static InputException several(List<Table> tables) {
    return new InputException(
        "one_table_needed",
        "One table is needed in place of these, which cannot be joined: {tables}",
        tables.stream().map(Table::name).toList());
  }
}
