package org.hepgrid.engine.internal.command.output;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.TowSource;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;

/** When each survey was made, for a time axis. No estimate depends on it. */
final class SurveyDates {
  /** The days of a survey's first tow, its median tow and its last. */
  record Span(LocalDate first, LocalDate middle, LocalDate last) {}

  private static final int MIDDLE_OF_A_MONTH = 15;

  /** The ways to date a tow, the best first. */
  private final List<Function<Tow, Optional<LocalDate>>> readers = new ArrayList<>();

  private final TowSource source;

  SurveyDates(TowSource source) {
    this.source = source;
    // Nets carry their times. A plain row's own cell is better, for it may be a local date.
    if (!source.filesBySeason()) {
      Table table = source.table();
      for (Role role : List.of(Role.DATE, Role.TIME)) {
        Field.find(table, role)
            .ifPresent(field -> add(field, row -> dayOf(field.epochSecond(row))));
      }
      Field.find(table, Role.YEAR).ifPresent(year -> addCalendar(table, year));
    }
    readers.add(tow -> Optional.ofNullable(tow.time()).map(time -> dayOf(time.getEpochSecond())));
  }

  /** Empty if the data does not say. */
  Optional<Span> of(Survey survey) {
    for (Function<Tow, Optional<LocalDate>> reader : readers) {
      List<LocalDate> days = sortedDays(survey, reader);
      if (!days.isEmpty()) {
        return Optional.of(
            new Span(days.get(0), days.get((days.size() - 1) / 2), days.get(days.size() - 1)));
      }
    }
    return Optional.empty();
  }

  private static List<LocalDate> sortedDays(
      Survey survey, Function<Tow, Optional<LocalDate>> reader) {
    try {
      return survey.tows().stream().map(reader).flatMap(Optional::stream).sorted().toList();
    } catch (InputException | DateTimeException notDates) {
      // A column named time may hold only the hour of the day.
      return List.of();
    }
  }

  private void addCalendar(Table table, Field year) {
    Optional<Field> day = Field.find(table, "day");
    Field.find(table, "month")
        .ifPresent(
            month ->
                add(
                    month,
                    row ->
                        LocalDate.of(
                            fullYear(year, row),
                            (int) month.number(row),
                            day.filter(known -> !known.isMissing(row))
                                .map(known -> (int) known.number(row))
                                .orElse(MIDDLE_OF_A_MONTH))));
  }

  private static int fullYear(Field year, int row) {
    double number = year.number(row);
    if (!(number >= 1000 && number <= 9999)) {
      throw new DateTimeException("The century is not known");
    }
    return (int) number;
  }

  private void add(Field needed, IntFunction<LocalDate> dayOfRow) {
    readers.add(
        tow ->
            Optional.of(source.rowOf(tow))
                .filter(row -> !needed.isMissing(row))
                .map(dayOfRow::apply));
  }

  private static LocalDate dayOf(long epochSecond) {
    return Instant.ofEpochSecond(epochSecond).atOffset(ZoneOffset.UTC).toLocalDate();
  }
}
