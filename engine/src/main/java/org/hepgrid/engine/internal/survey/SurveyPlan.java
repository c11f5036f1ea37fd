package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The settings that say which cruises make which survey. */
record SurveyPlan(List<Season> seasons, List<ListedCruise> cruises) {
  private static final Pattern SEASON =
      Pattern.compile("(\\p{L}[\\p{L}\\d]*)=(\\d\\d?)(?:-(\\d\\d?))?");
  private static final Pattern CRUISE =
      Pattern.compile("(?:(\\d{4})-(\\p{L}[\\p{L}\\d]*)=)?([^=:]+)(?::(\\w+))?");

  /** A season and its months. One that runs past December belongs to the year in which it ends. */
  record Season(String name, int firstMonth, int lastMonth) {
    boolean holds(int month) {
      return firstMonth <= lastMonth
          ? month >= firstMonth && month <= lastMonth
          : month >= firstMonth || month <= lastMonth;
    }

    int yearOf(int year, int month) {
      return month > lastMonth ? year + 1 : year;
    }
  }

  /** A year's season. */
  record Slot(int year, String season) {}

  /** A cruise that the user listed, with the survey and the pattern given for it, if any. */
  record ListedCruise(String code, @Nullable Slot slot, @Nullable PatternChoice pattern) {}

  static SurveyPlan of(Run run) {
    List<Season> seasons = new ArrayList<>();
    for (String entry : entries(run.text(Option.MONTHS))) {
      seasons.add(season(entry));
    }
    List<ListedCruise> cruises = new ArrayList<>();
    for (String entry : entries(run.optionalText(Option.CRUISES).orElse(""))) {
      cruises.add(cruise(entry));
    }
    return new SurveyPlan(seasons, cruises);
  }

  private static List<String> entries(String list) {
    return Pattern.compile(",")
        .splitAsStream(list.replace(" ", ""))
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  private static Season season(String entry) {
    Matcher parts = SEASON.matcher(entry);
    if (parts.matches()) {
      int first = Integer.parseInt(parts.group(2));
      int last = parts.group(3) == null ? first : Integer.parseInt(parts.group(3));
      if (Math.min(first, last) >= 1 && Math.max(first, last) <= 12) {
        return new Season(parts.group(1).toLowerCase(Locale.ROOT), first, last);
      }
    }
    throw new InputException(
        "--months: '"
            + entry
            + "' is not a season and its months, such as winter=1 or spring=3-5.");
  }

  private static ListedCruise cruise(String entry) {
    Matcher parts = CRUISE.matcher(entry);
    if (!parts.matches()) {
      throw new InputException(
          "--cruises: '" + entry + "' is not like 200904, 200904:all or 2009-spring=200904:all.");
    }
    Slot slot =
        parts.group(1) == null
            ? null
            : new Slot(Integer.parseInt(parts.group(1)), parts.group(2).toLowerCase(Locale.ROOT));
    return new ListedCruise(
        parts.group(3), slot, parts.group(4) == null ? null : PatternChoice.named(parts.group(4)));
  }
}
