package org.hepgrid.engine.internal.source;

import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;

/** Reads and checks the three numbers of a density: count, haul factor and proportion sorted. */
public final class CatchColumns {
  private final Field haulFactor;
  private final Field sorted;
  private final double sortedInFull;

  /** Finds the columns. A file whose every share sorted is above 1 gives it in per cent. */
  public CatchColumns(Table table, Journal journal) {
    haulFactor = Field.require(table, Role.HAUL_FACTOR);
    sorted = Field.require(table, Role.SORTED);
    boolean anyAboveOne = false;
    boolean anyFraction = false;
    for (int row = 0; row < table.size() && !anyFraction; row++) {
      double share = sorted.numberOrNaN(row);
      anyAboveOne |= share > 1;
      anyFraction = share > 0 && share <= 1;
    }
    sortedInFull = anyAboveOne && !anyFraction ? 100 : 1;
    if (sortedInFull > 1) {
      journal.notice(
          "sorted_in_percent",
          "{table}: {column} is above 1 throughout: read as per cent.",
          table.name(),
          sorted.name());
    }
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
    double share = sorted.number(row) / sortedInFull;
    if (share <= 0 || share > 1) {
      String limit = sortedInFull > 1 ? "100" : "1 (other rows give it as a fraction)";
      throw sorted.error(
          row,
          "sorted_out_of_range",
          "the share sorted must be above 0 and at most {limit}, not {text}",
          limit,
          sorted.text(row));
    }
    return share;
  }
}
