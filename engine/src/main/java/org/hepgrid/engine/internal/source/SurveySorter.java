package org.hepgrid.engine.internal.source;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.CruiseChoice;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SurveyGroups;
import org.hepgrid.survey.internal.SurveyPlan;

/** Sorts any source's tows into surveys. */
public record SurveySorter(TowSource source, TowOptions options, Journal journal) {
  /** By the user's columns; or else by season; or else by cruise; or else as one survey. */
  public Series series(List<Tow> tows) {
    List<String> by = options.by();
    if (!by.isEmpty() && !(by.equals(List.of("year", "season")) && source.filesBySeason())) {
      return byColumns(by, tows);
    }
    Optional<SurveyPlan> plan = source.plan(tows);
    if (plan.isPresent()) {
      return plan.get().split(source.timed(tows, plan.get()), journal, journal.account());
    }
    Optional<Field> cruise = Field.find(source.table(), Role.CRUISE);
    if (cruise.isEmpty()) {
      return asOne(tows);
    }
    journal.notice(
        "surveys_by_cruise",
        "{table} has cruises but no times, so each cruise is a survey.",
        source.table().name());
    return byColumns(List.of(cruise.get().name()), tows);
  }

  /** The keys of the surveys that some tows would be in. Nothing is said or accounted for. */
  public Set<List<Object>> keysOf(List<Tow> tows) {
    return new SurveySorter(source, options, journal.aside())
        .series(tows).surveys().stream().map(Survey::key).collect(Collectors.toSet());
  }

  /** All the tows as one survey, with a warning and a flag if they look like several. */
  public Series asOne(List<Tow> tows) {
    Table table = source.table();
    Optional<Field> differing =
        Stream.of(Role.CRUISE, Role.YEAR, Role.SEASON)
            .flatMap(role -> Field.find(table, role).stream())
            .filter(
                field ->
                    tows.stream()
                        .map(tow -> field.code(source.rowOf(tow)))
                        .distinct()
                        .skip(1)
                        .findAny()
                        .isPresent())
            .findFirst();
    differing.ifPresent(
        field ->
            journal.notice(
                "rows_pooled",
                "Warning: all rows of {table} are taken as one survey, though they differ in {column}. {@by} {column} splits them.",
                table.name(),
                field.name()));
    boolean longerThanAYear =
        Field.find(table, Role.TIME).filter(time -> spansAYear(time, tows)).isPresent();
    if (longerThanAYear) {
      journal.notice(
          "years_pooled",
          "Warning: all rows of {table} are taken as one survey, though they span more than a year.",
          table.name());
    }
    return Series.ofOne(tows)
        .flagged(Flag.POOLED_SURVEYS, survey -> differing.isPresent() || longerThanAYear);
  }

  /** A survey for each combination of values; a row with a blank among them is left out. */
  private Series byColumns(List<String> columns, List<Tow> tows) {
    Optional<CruiseChoice> cruises = source.cruises();
    Table table = source.table();
    List<Tow> kept =
        cruises.map(choice -> choice.kept(tows, journal, journal.account())).orElse(tows);
    List<Field> fields = columns.stream().map(name -> Field.require(table, name)).toList();
    if (fields.stream().map(Field::index).distinct().count() < fields.size()) {
      throw new InputException(
          "by_column_twice", "{@by} names a column twice: {columns}", String.join(",", columns));
    }
    return new Series(
        fields.stream()
            .map(field -> new Series.KeyPart(field.name(), table.type(field.index())))
            .toList(),
        SurveyGroups.byKey(kept, tow -> keyOf(tow, table, fields)),
        cruises.map(choice -> choice.pattern().stations()).orElse(List.of()));
  }

  private List<Object> keyOf(Tow tow, Table table, List<Field> fields) {
    int row = source.rowOf(tow);
    List<Object> key = new ArrayList<>();
    for (Field field : fields) {
      if (field.isMissing(row)) {
        journal.account().leaveOut(tow.index(), Quantity.noValueIn(field.name()));
        return List.of();
      }
      key.add(
          table.type(field.index()) == String.class
              ? field.code(row)
              : Objects.requireNonNull(table.value(row, field.index())));
    }
    return key;
  }

  private boolean spansAYear(Field time, List<Tow> tows) {
    try {
      LongSummaryStatistics seconds =
          tows.stream()
              .mapToInt(source::rowOf)
              .filter(row -> !time.isMissing(row))
              .mapToLong(time::epochSecond)
              .summaryStatistics();
      return seconds.getCount() > 0
          && Duration.ofSeconds(seconds.getMax() - seconds.getMin()).toDays() > 365;
    } catch (InputException unreadable) {
      // The estimate does not use the times, so they need not be readable.
      return false;
    }
  }
}
