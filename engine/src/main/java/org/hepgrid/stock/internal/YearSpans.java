package org.hepgrid.stock.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hepgrid.notice.internal.Journal;

/** Sets of years in messages. */
public final class YearSpans {
  private YearSpans() {}

  /** The years as runs: "1981-1986, 1990". */
  public static String named(Collection<Integer> years) {
    Set<Integer> sorted = new TreeSet<>(years);
    List<String> runs = new ArrayList<>();
    for (int first : sorted) {
      if (!sorted.contains(first - 1)) {
        int last = first;
        while (sorted.contains(last + 1)) {
          last++;
        }
        runs.add(last == first ? Integer.toString(first) : first + "-" + last);
      }
    }
    return runs.isEmpty() ? "none" : String.join(", ", runs);
  }

  /** Names the years that a series skips between its first and its last. */
  public static void noteGaps(Collection<Integer> years, String source, Journal journal) {
    Set<Integer> present = Set.copyOf(years);
    List<Integer> gaps =
        IntStream.range(Collections.min(present), Collections.max(present))
            .filter(year -> !present.contains(year))
            .boxed()
            .toList();
    if (!gaps.isEmpty()) {
      journal.notice(
          "series_has_gaps",
          "{source} has no row for {years}. Gaps are not filled.",
          source,
          named(gaps));
    }
  }
}
