package org.hepgrid.engine.internal.series;

import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.stock.RowFlags;

/** Kept for the staged eggs, until they call {@link RowFlags} themselves. */
public final class YearTable {
  private YearTable() {}

  /** Whether any row of a table is marked as simulated. */
  public static boolean isSimulated(Table table) {
    return RowFlags.anySimulated(table);
  }
}
