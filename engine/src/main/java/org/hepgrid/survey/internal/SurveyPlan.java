package org.hepgrid.survey.internal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;

/**
 * Sorts tows into a survey for each year and season. A season's survey is every cruise that has a
 * kept tow in the season's months, on all its ships and in all its months.
 *
 * @param localOffset of the time in which months are taken
 */
public record SurveyPlan(List<Season> seasons, CruiseChoice cruises, ZoneOffset localOffset) {
  /** The series of some tows that have times. Those in no survey are entered in the account. */
  public Series split(List<Tow> tows, Journal journal, Account account) {
    Map<String, List<Tow>> byCruise = new TreeMap<>();
    for (Tow tow : cruises.kept(tows, journal, account)) {
      byCruise.computeIfAbsent(tow.cruise(), any -> new ArrayList<>()).add(tow);
    }
    Notice inNoSurvey =
        Notice.of(
            "out_of_season",
            "its cruise is in no survey ({months})",
            seasons.stream().map(Season::toString).collect(Collectors.joining(",")));
    Map<CruiseChoice.YearSeason, List<Tow>> bySurvey = new TreeMap<>(surveyOrder());
    byCruise.forEach(
        (cruise, members) -> {
          Set<CruiseChoice.YearSeason> surveys = surveysOf(cruise, members);
          if (surveys.isEmpty()) {
            members.forEach(tow -> account.leaveOut(tow.index(), inNoSurvey));
          } else if (surveys.size() > 1) {
            journal.notice(
                "cruise_in_several_surveys", "Cruise {cruise} is in more than one survey.", cruise);
            members.replaceAll(tow -> tow.with(Flag.SHARED_CRUISE));
          }
          surveys.forEach(
              key -> bySurvey.computeIfAbsent(key, any -> new ArrayList<>()).addAll(members));
        });
    List<Survey> surveys = new ArrayList<>();
    bySurvey.forEach(
        (key, members) -> surveys.add(new Survey(List.of(key.year(), key.season()), members)));
    return new Series(Series.YEAR_AND_SEASON, surveys, cruises.pattern().stations());
  }

  private Set<CruiseChoice.YearSeason> surveysOf(String cruise, List<Tow> members) {
    Set<CruiseChoice.YearSeason> own = new HashSet<>();
    Set<CruiseChoice.YearSeason> taken = new HashSet<>();
    for (CruiseChoice.Listed listed : cruises.listed()) {
      if (listed.survey() != null) {
        (listed.code().equals(cruise) ? own : taken).add(listed.survey());
      }
    }
    if (!own.isEmpty()) {
      return own;
    }
    for (Tow tow : members) {
      LocalDateTime time = Tows.localTime(tow, localOffset);
      for (Season season : seasons) {
        if (season.holds(time.getMonthValue())) {
          own.add(new CruiseChoice.YearSeason(season.yearOf(time), season.name()));
        }
      }
    }
    own.removeAll(taken);
    return own;
  }

  private Comparator<CruiseChoice.YearSeason> surveyOrder() {
    List<String> names = seasons.stream().map(Season::name).toList();
    return Comparator.comparingLong(CruiseChoice.YearSeason::year)
        .thenComparingInt(
            key -> names.contains(key.season()) ? names.indexOf(key.season()) : names.size())
        .thenComparing(CruiseChoice.YearSeason::season);
  }
}
