package org.hepgrid.survey.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;
import org.jspecify.annotations.Nullable;

/**
 * Which cruises and stations count.
 *
 * @param pattern holds for every cruise that is not listed with its own
 */
public record CruiseChoice(StationChoice pattern, List<Listed> listed) {
  /** A year's season. */
  public record YearSeason(long year, String season) {}

  /** A cruise that the user listed, with the survey and the pattern given for it, if any. */
  public record Listed(String code, @Nullable YearSeason survey, @Nullable StationChoice pattern) {}

  /** The tows that count. The others are entered in the account. */
  public List<Tow> kept(List<Tow> tows, Journal journal, Account account) {
    Map<String, StationChoice> patterns = new HashMap<>();
    for (Listed cruise : listed) {
      patterns.put(cruise.code, Objects.requireNonNullElse(cruise.pattern, pattern));
    }
    boolean listedOnly = listed.stream().anyMatch(cruise -> cruise.survey == null);
    Set<String> absent = new TreeSet<>(patterns.keySet());
    List<Tow> kept = new ArrayList<>();
    for (Tow tow : tows) {
      StationChoice own = patterns.getOrDefault(tow.cruise(), pattern);
      if (listedOnly && !patterns.containsKey(tow.cruise())) {
        account.leaveOut(
            tow.index(), "cruise_not_listed", "its cruise is not listed in {@cruises}");
      } else if (own.keeps(tow.place())) {
        kept.add(tow);
        absent.remove(tow.cruise());
      } else {
        account.leaveOut(
            tow.index(), "off_pattern", "not at a station of pattern '{pattern}'", own.key());
      }
    }
    absent.forEach(
        code ->
            journal.notice(
                "listed_cruise_empty",
                "Warning: {@cruises} lists {cruise}, which has nothing to use.",
                code));
    return kept;
  }
}
