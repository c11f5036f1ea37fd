package org.hepgrid.engine.internal.source;

import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;

/** Reads and checks the three numbers of a density: count, haul factor and proportion sorted. */
public final class CatchColumns {
  private final Field haulFactor;
  private final SortedShares sorted;

  /** Finds the columns. */
  public CatchColumns(Table table, Journal journal) {
    haulFactor = Field.require(table, Role.HAUL_FACTOR);
    sorted = new SortedShares(table, journal);
  }

  /** A count; NaN if it is blank, which means that the net was not examined. */
  public static double count(Field field, int row) {
    double count = field.numberOrNaN(row);
    if (count < 0) {
      throw field.error(
          row, "count_negative", "a count cannot be negative ({text})", field.text(row));
    }
    return count;
  }

  /** The standard haul factor. */
  public double haulFactor(int row) {
    double factor = haulFactor.number(row);
    if (factor <= 0) {
      throw haulFactor.error(
          row,
          "haul_factor_not_positive",
          "a haul factor must be above 0, not {text}",
          haulFactor.text(row));
    }
    return factor;
  }

  /** The proportion sorted, above 0 and at most 1. */
  public double proportionSorted(int row) {
    return sorted.of(row);
  }
}
