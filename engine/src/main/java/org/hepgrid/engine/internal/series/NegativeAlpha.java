package org.hepgrid.engine.internal.series;

import java.util.List;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;

/**
 * The rule for surveys whose egg mortality came out negative. They cannot be right as they stand,
 * yet leaving them out is a choice too, so no later use of a series passes them in silence.
 */
public final class NegativeAlpha {
  private NegativeAlpha() {}

  /**
   * The rows to go on with, by {@link Option#NEGATIVE_ALPHA}. Every flagged row is named.
   *
   * @param source what messages call the series
   */
  public static List<SeriesRow> screen(List<SeriesRow> rows, String source, Run run) {
    List<SeriesRow> flagged = rows.stream().filter(row -> row.has(Flag.NEGATIVE_ALPHA)).toList();
    if (flagged.isEmpty()) {
      return rows;
    }
    String names = flagged.stream().map(SeriesRow::id).collect(Collectors.joining(", "));
    String choice = run.text(Option.NEGATIVE_ALPHA);
    if (choice.equals("stop")) {
      throw new InputException(
          "%s flags %s as negative_alpha: %s. --negative-alpha keep uses such rows as they stand; --negative-alpha drop leaves them out."
              .formatted(source, names, Flag.NEGATIVE_ALPHA.meaning()));
    }
    if (choice.equals("keep")) {
      run.notice("Warning: kept, though their egg mortality is negative: " + names + ".");
      return rows;
    }
    flagged.forEach(row -> run.account().leaveOut(row.index(), "flagged negative_alpha"));
    run.notice("Left out for a negative egg mortality: " + names + ".");
    return rows.stream().filter(row -> !row.has(Flag.NEGATIVE_ALPHA)).toList();
  }
}
