package org.hepgrid.engine.internal.command.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.survey.internal.CruiseChoice;
import org.hepgrid.survey.internal.Season;
import org.hepgrid.survey.internal.StationChoice;

/** Reads the options that say which nets make which survey. */
public final class PlanText {
  private static final Pattern SEASON =
      Pattern.compile("(\\p{L}[\\p{L}\\d]*)=(\\d\\d?)(?:-(\\d\\d?))?");
  private static final Pattern CRUISE =
      Pattern.compile("(?:(\\d{4})-(\\p{L}[\\p{L}\\d]*)=)?([^=:]+)(?::(\\w+))?");

  private PlanText() {}

  /**
   * When in the year a season's survey stands; see {@link Season#middleMonth}. A season with no
   * name takes the only one that is set.
   */
  public static double middleMonth(String name, String months) {
    List<Season> fitting =
        seasons(months).stream()
            .filter(season -> name.isEmpty() || season.name().equals(name))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          "season_not_dated",
          "{@months} {months} does not say when {what}. Give the month, as in {@months} {season}=7.",
          months,
          name.isEmpty() ? "a survey with no season was made" : name + " is",
          name.isEmpty() ? "survey" : name);
    }
    return fitting.get(0).middleMonth();
  }

  static List<Season> seasons(String list) {
    return entries(list).map(PlanText::season).toList();
  }

  static List<CruiseChoice.Listed> cruises(String list) {
    return entries(list).map(PlanText::cruise).toList();
  }

  static Set<String> gears(String list) {
    return entries(list.toUpperCase(Locale.ROOT)).collect(Collectors.toUnmodifiableSet());
  }

  private static Stream<String> entries(String list) {
    return Pattern.compile(",")
        .splitAsStream(list)
        .map(String::strip)
        .filter(entry -> !entry.isEmpty());
  }

  private static Season season(String entry) {
    Matcher parts = SEASON.matcher(entry.replace(" ", ""));
    if (parts.matches()) {
      int first = Integer.parseInt(parts.group(2));
      int last = parts.group(3) == null ? first : Integer.parseInt(parts.group(3));
      if (Math.min(first, last) >= 1 && Math.max(first, last) <= 12) {
        return new Season(parts.group(1).toLowerCase(Locale.ROOT), first, last);
      }
    }
    throw new InputException(
        "months_unreadable",
        "{@months}: '{entry}' is not a season and its months, such as winter=1 or spring=3-5.",
        entry);
  }

  private static CruiseChoice.Listed cruise(String entry) {
    Matcher parts = CRUISE.matcher(entry.replace(" ", ""));
    if (!parts.matches()) {
      throw new InputException(
          "cruises_unreadable",
          "{@cruises}: '{entry}' is not like 200904, 200904:all or 2009-spring=200904:all.",
          entry);
    }
    CruiseChoice.YearSeason survey =
        parts.group(1) == null
            ? null
            : new CruiseChoice.YearSeason(
                Long.parseLong(parts.group(1)), parts.group(2).toLowerCase(Locale.ROOT));
    return new CruiseChoice.Listed(
        parts.group(3),
        survey,
        parts.group(4) == null ? null : StationChoice.named(parts.group(4)));
  }
}
