package org.hepgrid.engine.internal.estimation;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.position.Places;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Groups;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.survey.Seasons;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** The rows of a plain point table, on their way into surveys. */
public record PointRows(Table table, Run run) {
  private static final int ROWS_PER_HEARTBEAT = 16_384;

  /** The one table of an analysis that cannot join several. */
  public static Table only(List<Table> data) {
    if (data.size() > 1) {
      throw new InputException(
          "One table is needed, and these are not CalCOFI's tows and counts, which can be joined: "
              + String.join(", ", data.stream().map(Table::name).toList()));
    }
    if (data.get(0).size() == 0) {
      throw new InputException(data.get(0).name() + " has no rows.");
    }
    return data.get(0);
  }

  static List<String> byColumns(Run run) {
    return Pattern.compile(",")
        .splitAsStream(run.optionalText(Option.BY).orElse(""))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** The column that names the rows, if there is one. */
  public Optional<Field> ids() {
    return Field.find(table, Role.ID)
        .or(() -> Field.find(table, Role.STATION_ID))
        .or(
            () ->
                Field.find(table, Role.LINE).isEmpty()
                    ? Field.find(table, Role.STATION)
                    : Optional.empty());
  }

  /** The rows that have a value. This opens the account. */
  public List<Observation> observations(IntPredicate hasValue, String reasonIfNot) {
    for (Option option :
        List.of(
            Option.PATTERN, Option.ZEROS, Option.DUPLICATES, Option.TEMPERATURE, Option.SIDES)) {
      if (run.settings().given().contains(option)) {
        run.notice("--" + option.key() + " has no effect on a plain table of points.");
      }
    }
    run.account().open("rows", table.size());
    Places places = Places.of(table, run);
    Optional<Field> simulated = Field.find(table, Role.SIMULATED);
    Optional<Field> flags = Field.find(table, "flags");
    PointFilter filter = new PointFilter(table, run);
    List<Observation> observations = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      if (row % ROWS_PER_HEARTBEAT == 0) {
        run.heartbeat();
      }
      Optional<String> objection = filter.objection(row);
      if (objection.isPresent()) {
        run.account().leaveOut(row, objection.get());
      } else if (hasValue.test(row)) {
        boolean isSimulated =
            (simulated.isPresent() && NetTables.isYes(simulated.get(), row))
                || (flags.isPresent() && flags.get().text(row).contains(Flag.SIMULATED.code()));
        observations.add(
            new Observation(
                row, row, places.read(row), isSimulated ? Set.of(Flag.SIMULATED) : Set.of()));
      } else {
        run.account().leaveOut(row, reasonIfNot);
      }
    }
    filter.warnOfMixtures(observations);
    return observations;
  }

  /** Surveys by the user's columns; or else by season, if there are cruises; or else one survey. */
  public Series series(List<Observation> observations) {
    List<String> by = byColumns(run);
    if (!by.isEmpty()) {
      warnOfUnusedPlan("--by splits the rows");
      return Groups.by(by, table, observations, run);
    }
    Optional<Field> cruise = Field.find(table, Role.CRUISE);
    if (cruise.isEmpty()) {
      return asOne(observations);
    }
    Optional<Field> time = Field.find(table, Role.TIME);
    if (time.isEmpty()) {
      run.notice(table.name() + " has cruises but no times, so each cruise is a survey.");
      warnOfUnusedPlan("the rows have no times");
      return Groups.by(List.of(cruise.get().name()), table, observations, run);
    }
    LocalZone.assume(observations.stream().map(Observation::place), run);
    ZoneOffset offset = Observation.localOffset(run);
    Seasons seasons =
        new Seasons(
            PatternChoice.ALL, one -> when(cruise.get(), time.get(), one.row(), offset), run);
    return seasons.split(observations, (one, reason) -> run.account().leaveOut(one.id(), reason));
  }

  /** All the rows as one survey, with a word to the user if they look like several. */
  public Series asOne(List<Observation> observations) {
    for (Role role : List.of(Role.CRUISE, Role.YEAR, Role.SEASON)) {
      Field field = Field.find(table, role).orElse(null);
      if (field != null
          && observations.stream()
              .map(one -> field.code(one.row()))
              .distinct()
              .skip(1)
              .findAny()
              .isPresent()) {
        run.notice(
            "Warning: all rows of "
                + table.name()
                + " are taken as one survey, though they differ in "
                + field.name()
                + ". --by "
                + field.name()
                + " splits them.");
        break;
      }
    }
    warnOfUnusedPlan("all rows are one survey");
    if (Field.find(table, Role.TIME).filter(time -> spansAYear(time, observations)).isPresent()) {
      run.notice(
          "Warning: all rows of "
              + table.name()
              + " are taken as one survey, though they span more than a year.");
    }
    return Series.ofOne(observations);
  }

  private void warnOfUnusedPlan(String reason) {
    if (run.settings().given().contains(Option.MONTHS)
        || run.settings().given().contains(Option.CRUISES)) {
      run.notice("Warning: --months and --cruises have no effect here: " + reason + ".");
    }
  }

  private static boolean spansAYear(Field time, List<Observation> observations) {
    try {
      LongSummaryStatistics seconds =
          observations.stream()
              .filter(one -> !time.isMissing(one.row()))
              .mapToLong(one -> time.epochSecond(one.row()))
              .summaryStatistics();
      return seconds.getCount() > 0
          && Duration.ofSeconds(seconds.getMax() - seconds.getMin()).toDays() > 365;
    } catch (InputException unreadable) {
      // The estimate does not use the times, so they need not be readable.
      return false;
    }
  }

  private static Observation.When when(Field cruise, Field time, int row, ZoneOffset local) {
    if (cruise.isMissing(row)) {
      throw cruise.error(row, "the cruise is not named");
    }
    // A bare date is a local one already.
    ZoneOffset offset = time.hasTimeOfDay(row) ? local : ZoneOffset.UTC;
    return new Observation.When(
        cruise.code(row),
        YearMonth.from(LocalDateTime.ofEpochSecond(time.epochSecond(row), 0, offset)));
  }
}
