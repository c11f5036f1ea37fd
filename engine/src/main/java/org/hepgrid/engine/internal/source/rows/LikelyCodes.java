package org.hepgrid.engine.internal.source.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hepgrid.engine.internal.source.TowSource;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Decimals;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;

/** Finds values that look like codes for a missing one, though the user has not named them. */
final class LikelyCodes {
  private static final Pattern NEGATIVE_CODE = Pattern.compile("-(1|9+(\\.9+)?|77+|88+|3276[78])");
  private static final Pattern POSITIVE_CODE = Pattern.compile("999+(\\.9+)?");
  // NetCDF's fill values, and the largest single-precision number, are beyond this.
  private static final double FILL_VALUE = 1e20;

  private LikelyCodes() {}

  /** The tows, with a flag on each that holds such a value. Every code is named once. */
  static List<Tow> flag(List<Tow> tows, Field field, TowSource source, Journal journal) {
    // Among other negative values, −9 is a measurement; so is 999 among values of its size.
    boolean negativesAreCodes =
        tows.stream()
            .filter(tow -> tow.value() < 0)
            .allMatch(tow -> NEGATIVE_CODE.matcher(Decimals.format(tow.value())).matches());
    double largest = tows.stream().mapToDouble(Tow::value).max().orElse(0);
    double nextLargest =
        tows.stream()
            .mapToDouble(Tow::value)
            .filter(value -> value < largest)
            .max()
            .orElse(largest);
    boolean largestIsCode =
        largest > 2 * nextLargest && POSITIVE_CODE.matcher(Decimals.format(largest)).matches();
    Set<Double> named = new HashSet<>();
    List<Tow> flagged = new ArrayList<>(tows.size());
    for (Tow tow : tows) {
      int row = source.rowOf(tow);
      boolean isCode =
          (tow.value() < 0 && (negativesAreCodes || field.holdsMissingCode(row)))
              || (largestIsCode && tow.value() >= largest)
              || (Math.abs(tow.value()) >= FILL_VALUE
                  && (tow.value() < 0 || nextLargest < Math.sqrt(FILL_VALUE)));
      if (isCode && named.add(tow.value())) {
        journal.notice(
            "missing_code_averaged",
            "Warning: {where} holds {value}, which is averaged as a number. If it marks a missing value, give {@missing} {value}.",
            field.where(row),
            field.text(row));
      }
      flagged.add(isCode ? tow.with(Flag.MISSING_CODE) : tow);
    }
    return flagged;
  }
}
