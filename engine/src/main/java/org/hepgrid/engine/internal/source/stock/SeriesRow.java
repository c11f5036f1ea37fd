package org.hepgrid.engine.internal.source.stock;

import java.util.Set;
import org.hepgrid.notice.Flag;

/**
 * One survey in a table of estimates.
 *
 * @param index its row in the table, and its number in the run's account
 * @param season in lower case; empty if the table has none
 */
public record SeriesRow(int index, int year, String season, Set<String> flags) {
  /** How users name it: "1998-spring". */
  public String id() {
    return season.isEmpty() ? Integer.toString(year) : year + "-" + season;
  }

  /** Whether it carries a flag. */
  public boolean has(Flag flag) {
    return flags.contains(flag.code());
  }
}
