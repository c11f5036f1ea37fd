package org.hepgrid.engine.internal.source;

import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;

/** Reads and checks the share of each sample that was sorted. */
public final class SortedShares {
  private final Field sorted;
  private final double sortedInFull;

  /** Finds the column. A file whose every share sorted is above 1 gives it in per cent. */
  public SortedShares(Table table, Journal journal) {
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

  /** The proportion sorted, above 0 and at most 1. */
  public double of(int row) {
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
