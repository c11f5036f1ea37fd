package org.hepgrid.engine.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;

/**
 * Finds tows that are taken as one survey, though their columns or dates say that they are several.
 */
record Pooling(TowSource source, Journal journal) {
  // Few surveys of eggs last longer, or pause for so long.
  private static final long LONGEST_SURVEY_DAYS = 60;
  private static final long LONGEST_PAUSE_DAYS = 27;
  // Less than a year, since a survey comes earlier in some years.
  private static final long NEXT_YEAR_DAYS = 300;
  private static final long DAYS_PER_YEAR = 365;
  private static final int SECONDS_PER_DAY = 86_400;

  private static final int MOST_SURVEYS_NAMED = 500;
  private static final int FEWEST_TOWS_A_SURVEY = 3;
  private static final double LEAST_VISITS_A_STATION = 1.5;

  // Not all, since a cruise may tow twice at a station.
  private static final double LEAST_SHARE_OF_REVISITS = 2.0 / 3;

  /** Whether a whole table looks like several surveys. If so, the user hears how to split it. */
  boolean warnsOfSeveral(List<Tow> tows) {
    Table table = source.table();
    long[] days = days(tows);
    // A survey may run over the turn of a month, which dates tell better.
    Stream<String> names =
        Stream.concat(
            Stream.of("yr", "survey", "survey_id", "period"),
            days.length > 0 ? Stream.empty() : Stream.of(CalendarKeys.MONTH));
    Optional<Field> differing =
        Stream.concat(
                Stream.of(Role.CRUISE, Role.YEAR, Role.SEASON).map(role -> Field.find(table, role)),
                names.map(name -> Field.find(table, name)))
            .flatMap(Optional::stream)
            .filter(field -> differ(field, tows))
            .findFirst()
            .or(() -> columnOfRevisits(tows));
    differing.ifPresent(
        field ->
            journal.notice(
                "rows_pooled",
                "Warning: all rows of {table} are taken as one survey, though they differ in {column}. {@by} {column} splits them.",
                table.name(),
                field.name()));
    boolean isLong =
        span(days) > LONGEST_SURVEY_DAYS
            || IntStream.range(1, days.length)
                .anyMatch(k -> days[k] - days[k - 1] > LONGEST_PAUSE_DAYS);
    if (span(days) > DAYS_PER_YEAR) {
      journal.notice(
          "years_pooled",
          "Warning: all rows of {table} are taken as one survey, though they span more than a year. {@by} year or {@by} year,month splits them.",
          table.name());
    } else if (isLong) {
      journal.notice(
          "months_pooled",
          "Warning: all rows of {table} are taken as one survey, though they span {days:,d} days. {@by} year, {@by} month or {@by} season splits them.",
          table.name(),
          span(days));
    }
    return differing.isPresent() || isLong;
  }

  /** Whether some tows are of several years' surveys, by their dates or else by their years. */
  boolean spanYears(List<Tow> tows) {
    long[] days = days(tows);
    return days.length > 0
        ? span(days) > NEXT_YEAR_DAYS
        : Field.find(source.table(), Role.YEAR).filter(year -> differ(year, tows)).isPresent();
  }

  boolean differ(Field field, List<Tow> tows) {
    return tows.stream()
        .map(tow -> field.code(source.rowOf(tow)))
        .distinct()
        .skip(1)
        .findAny()
        .isPresent();
  }

  /**
   * A column of names, in any language, under each of which some of the same stations come again.
   * One that every station has in full more likely parts a tow's catch.
   */
  private Optional<Field> columnOfRevisits(List<Tow> tows) {
    Table table = source.table();
    List<Field> named =
        IntStream.range(0, table.columns().size())
            .filter(column -> table.type(column) == String.class)
            .mapToObj(column -> Field.find(table, table.columns().get(column)))
            .flatMap(Optional::stream)
            .filter(
                field ->
                    !ColumnKinds.isStage(field.name())
                        && !Species.isAmong(List.of(field.name()), table)
                        && !tows.isEmpty()
                        && field
                            .code(source.rowOf(tows.get(0)))
                            .chars()
                            .anyMatch(Character::isLetter))
            .filter(
                field -> {
                  long names = names(field, tows);
                  return names > 1
                      && names <= Math.min(MOST_SURVEYS_NAMED, tows.size() / FEWEST_TOWS_A_SURVEY);
                })
            .toList();
    long places = named.isEmpty() ? 0 : tows.stream().map(Tow::place).distinct().count();
    if (named.isEmpty() || tows.size() < LEAST_VISITS_A_STATION * places) {
      return Optional.empty();
    }
    Set<Integer> ofTows =
        ColumnKinds.ofTows(table, List.of()).stream().map(Field::index).collect(Collectors.toSet());
    return named.stream()
        .filter(
            field -> !ofTows.contains(field.index()) && tows.size() < places * names(field, tows))
        .filter(
            field ->
                tows.stream()
                        .map(tow -> List.of(tow.place(), field.code(source.rowOf(tow))))
                        .distinct()
                        .count()
                    >= places + LEAST_SHARE_OF_REVISITS * (tows.size() - places))
        .findFirst();
  }

  private long names(Field field, List<Tow> tows) {
    return tows.stream()
        .map(tow -> field.code(source.rowOf(tow)))
        .distinct()
        .limit(MOST_SURVEYS_NAMED + 1)
        .count();
  }

  private static long span(long[] days) {
    return days.length == 0 ? 0 : days[days.length - 1] - days[0];
  }

  /** The days of the tows that have dates, in order. */
  private long[] days(List<Tow> tows) {
    try {
      return Field.find(source.table(), Role.TIME).stream()
          .flatMapToLong(
              time ->
                  tows.stream()
                      .mapToInt(source::rowOf)
                      .filter(row -> !time.isMissing(row))
                      .mapToLong(time::epochSecond))
          .map(second -> Math.floorDiv(second, SECONDS_PER_DAY))
          .sorted()
          .toArray();
    } catch (InputException unreadable) {
      // The estimate does not use the times, so they need not be readable.
      return new long[0];
    }
  }
}
