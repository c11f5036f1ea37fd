package org.hepgrid.engine.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.CruiseChoice;
import org.hepgrid.survey.internal.LocalZone;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SurveyGroups;
import org.hepgrid.survey.internal.SurveyPlan;
import org.locationtech.jts.geom.Envelope;

/** Sorts any source's tows into surveys. */
public record SurveySorter(TowSource source, TowOptions options, Journal journal) {
  // The waters of CalCOFI's 113 stations, in degrees.
  private static final Envelope OFF_CALIFORNIA = new Envelope(-127, -117, 29.5, 38.5);
  private static final double MANY_LEFT_OUT = 0.25;

  /** What CalCOFI's seasons would do to some tows. */
  private enum SeasonFit {
    FITS,
    DROPS_MANY,
    UNFIT
  }

  /**
   * By the user's columns; or else by the seasons' months; or else by cruise, or by columns of
   * years and seasons; or else as one survey.
   */
  public Series series(List<Tow> tows) {
    List<String> by = options.by();
    if (!by.isEmpty() && !(by.equals(List.of("year", "season")) && source.filesBySeason())) {
      return flagYears(by, byColumns(by, tows));
    }
    Optional<CruiseChoice> cruises = source.cruises();
    if (cruises.isEmpty()) {
      return hasYearsAndSeasons(tows)
              && Stream.of(Role.YEAR, Role.SEASON)
                  .anyMatch(
                      role ->
                          new Pooling(source, journal)
                              .differ(Field.require(source.table(), role), tows))
          ? byYearAndSeason(tows)
          : asOne(tows);
    }
    if (!source.filesBySeason() && Field.find(source.table(), Role.TIME).isEmpty()) {
      journal.notice(
          "surveys_by_cruise",
          "{table} has cruises but no times, so each cruise is a survey.",
          source.table().name());
      return byCruise(tows);
    }
    SeasonFit fit = seasonFit(tows, cruises.get());
    if (fit == SeasonFit.UNFIT) {
      if (!source.filesBySeason() && hasYearsAndSeasons(tows)) {
        return byYearAndSeason(tows);
      }
      journal.notice(
          "cruises_of_other_months",
          "The cruises do not keep to CalCOFI's months, so each is a survey. {@months} sorts them into seasons, and {@by} by year, month or any column.");
      return byCruise(tows);
    }
    SurveyPlan plan = source.plan(tows).orElseThrow();
    if (fit == SeasonFit.DROPS_MANY) {
      journal.flagEveryResult(
          Flag.MONTHS_LEFT_OUT,
          Notice.of(
              "months_left_out",
              "Warning: over a quarter of the rows are left out, since their cruises are not of CalCOFI's months ({months}). {@months} sets others, and {@by} cruise keeps every cruise.",
              plan.seasons()));
    }
    return plan.split(source.timed(tows, plan), journal, journal.account());
  }

  /**
   * The keys of the surveys that some tows would be in, were they sorted with the others. Nothing
   * is said or accounted for.
   */
  public Set<List<Object>> keysOf(List<Tow> tows, List<Tow> others) {
    if (tows.isEmpty()) {
      return Set.of();
    }
    Set<Integer> wanted = tows.stream().map(Tow::index).collect(Collectors.toSet());
    return new SurveySorter(source, options, journal.aside())
        .series(Stream.concat(tows.stream(), others.stream()).toList()).surveys().stream()
            .filter(survey -> survey.tows().stream().anyMatch(tow -> wanted.contains(tow.index())))
            .map(Survey::key)
            .collect(Collectors.toSet());
  }

  /** All the tows as one survey, with a warning and a flag if they look like several. */
  public Series asOne(List<Tow> tows) {
    boolean areSeveral = new Pooling(source, journal).warnsOfSeveral(tows);
    return Series.ofOne(tows).flagged(Flag.POOLED_SURVEYS, survey -> areSeveral);
  }

  /** CalCOFI's months hold in another sea only if each cruise falls in exactly one season. */
  private SeasonFit seasonFit(List<Tow> tows, CruiseChoice cruises) {
    boolean onGrid = tows.stream().anyMatch(tow -> tow.place().grid() != null);
    if (options.choosesSeasons()
        || tows.isEmpty()
        || (onGrid && source.filesBySeason())
        || cruises.listed().stream().anyMatch(cruise -> cruise.survey() != null)) {
      return SeasonFit.FITS;
    }
    boolean offCalifornia =
        onGrid
            || tows.stream()
                .map(tow -> tow.place().actual().lonLat())
                .allMatch(at -> OFF_CALIFORNIA.contains(at.longitudeDeg(), at.latitudeDeg()));
    Journal quiet = journal.aside();
    SurveyPlan trial = new SurveyPlan(options.seasons(), cruises, LocalZone.of(tows, quiet));
    List<Tow> kept = cruises.kept(tows, quiet, quiet.account());
    List<Tow> filed;
    try {
      filed = trial.split(source.timed(kept, trial), quiet, quiet.account()).tows();
    } catch (InputException unreadableTimes) {
      // Only the seasons need the times, and a blank cruise must not drop a row unseen.
      boolean namesEveryCruise = kept.stream().noneMatch(tow -> tow.cruise().isEmpty());
      return offCalifornia || !namesEveryCruise ? SeasonFit.FITS : SeasonFit.UNFIT;
    }
    long leftOut = kept.size() - filed.stream().mapToInt(Tow::index).distinct().count();
    if (filed.isEmpty() || (!offCalifornia && (leftOut > 0 || filed.size() > kept.size()))) {
      return SeasonFit.UNFIT;
    }
    return leftOut > MANY_LEFT_OUT * kept.size() ? SeasonFit.DROPS_MANY : SeasonFit.FITS;
  }

  private boolean hasYearsAndSeasons(List<Tow> tows) {
    Optional<Field> year = Field.find(source.table(), Role.YEAR);
    Optional<Field> season = Field.find(source.table(), Role.SEASON);
    return year.isPresent()
        && season.isPresent()
        && tows.stream()
            .mapToInt(source::rowOf)
            .anyMatch(row -> !year.get().isMissing(row) && !season.get().isMissing(row));
  }

  private Series byYearAndSeason(List<Tow> tows) {
    journal.notice(
        "surveys_by_year_and_season",
        "{table} has years and seasons, so each year's season is a survey. {@by} splits it otherwise.",
        source.table().name());
    Series series =
        byColumns(
            Stream.of(Role.YEAR, Role.SEASON)
                .map(role -> Field.require(source.table(), role).name())
                .toList(),
            tows);
    if (!series.surveys().stream()
        .allMatch(survey -> survey.key().get(0).toString().matches("\\d{1,4}(\\.0)?"))) {
      return series;
    }
    // The usual columns keep their names and types.
    return new Series(
        Series.YEAR_AND_SEASON,
        series.surveys().stream()
            .map(
                survey ->
                    new Survey(
                        List.of(
                            (long) Double.parseDouble(survey.key().get(0).toString()),
                            survey.key().get(1).toString()),
                        survey.tows()))
            .toList(),
        series.pattern());
  }

  private Series byCruise(List<Tow> tows) {
    List<String> by = List.of(Field.require(source.table(), Role.CRUISE).name());
    return flagYears(by, byColumns(by, tows));
  }

  /** A survey for each combination of values; a row with a blank among them is left out. */
  private Series byColumns(List<String> columns, List<Tow> tows) {
    Optional<CruiseChoice> cruises = source.cruises();
    List<Tow> kept =
        cruises.map(choice -> choice.kept(tows, journal, journal.account())).orElse(tows);
    SurveyKeys keys = new SurveyKeys(columns, kept, source, options, journal);
    return new Series(
        keys.declared(),
        SurveyGroups.byKey(kept, keys::of),
        cruises.map(choice -> choice.pattern().stations()).orElse(List.of()));
  }

  /** Splitting a plain table by species or by month leaves its years together. */
  private Series flagYears(List<String> by, Series series) {
    if (source.filesBySeason() || SurveyKeys.includeYear(by, source.table())) {
      return series;
    }
    return series.flagged(
        Flag.POOLED_SURVEYS,
        survey -> {
          boolean spansYears = new Pooling(source, journal).spanYears(survey.tows());
          if (spansYears) {
            journal.notice(
                "years_in_one_survey",
                "Warning: a survey holds rows of several years. {@by} year,{columns} splits them.",
                String.join(",", by));
          }
          return spansYears;
        });
  }
}
