package org.hepgrid.engine.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.jspecify.annotations.Nullable;

/** The key of each tow's survey, from some of its source's columns or from its dates. */
final class SurveyKeys {
  private record Part(Series.KeyPart declared, Function<Tow, Object> ofTow) {}

  private final TowSource source;
  private final Journal journal;
  private final List<Field> fields = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final @Nullable CalendarKeys calendar;

  SurveyKeys(
      List<String> names, List<Tow> tows, TowSource source, TowOptions options, Journal journal) {
    this.source = source;
    this.journal = journal;
    Table table = source.table();
    List<String> fromDates =
        names.stream()
            .filter(name -> column(table, name).isEmpty())
            .map(SurveyKeys::word)
            .filter(CalendarKeys::isCalendar)
            .toList();
    CalendarKeys dates =
        fromDates.isEmpty() ? null : CalendarKeys.of(fromDates, tows, source, options, journal);
    calendar = dates;
    for (String name : names) {
      String word = word(name);
      // A column of years may file December otherwise than the month or season beside it.
      if (dates != null
          && (fromDates.contains(word) || (word.equals(CalendarKeys.YEAR) && dates.hasDates()))) {
        parts.add(
            new Part(
                new Series.KeyPart(
                    word, word.equals(CalendarKeys.SEASON) ? String.class : Long.class),
                tow -> dates.key(word, tow)));
        continue;
      }
      Field field = column(table, name).orElseGet(() -> Field.require(table, name));
      fields.add(field);
      parts.add(
          dates != null && word.equals(CalendarKeys.YEAR)
              ? new Part(
                  new Series.KeyPart(field.name(), Long.class),
                  tow -> (long) field.number(source.rowOf(tow)) + dates.yearsToEndOfSeason(tow))
              : new Part(
                  new Series.KeyPart(field.name(), table.type(field.index())),
                  tow -> cell(field, source.rowOf(tow))));
    }
    if (declared().stream().map(Series.KeyPart::name).distinct().count() < parts.size()) {
      throw new InputException(
          "by_column_twice", "{@by} names a column twice: {columns}", String.join(",", names));
    }
  }

  /** Whether one of some names is that of the year. */
  static boolean includeYear(List<String> names, Table table) {
    Optional<Integer> year = Field.find(table, Role.YEAR).map(Field::index);
    return names.stream()
        .anyMatch(
            name ->
                word(name).equals(CalendarKeys.YEAR)
                    || (year.isPresent() && column(table, name).map(Field::index).equals(year)));
  }

  List<Series.KeyPart> declared() {
    return parts.stream().map(Part::declared).toList();
  }

  /** Empty for a tow that is in no survey, which is entered in the account. */
  List<Object> of(Tow tow) {
    int row = source.rowOf(tow);
    Optional<Notice> objection =
        fields.stream()
            .filter(field -> field.isMissing(row))
            .findFirst()
            .map(field -> Quantity.noValueIn(field.name()))
            .or(() -> calendar == null ? Optional.empty() : calendar.objection(tow));
    objection.ifPresent(reason -> journal.account().leaveOut(tow.index(), reason));
    return objection.isPresent()
        ? List.of()
        : parts.stream().map(part -> part.ofTow.apply(tow)).toList();
  }

  private Object cell(Field field, int row) {
    Table table = source.table();
    return table.type(field.index()) == String.class
        ? field.code(row)
        : Objects.requireNonNull(table.value(row, field.index()));
  }

  /** The column of a name, or the one that the user gave that role. */
  private static Optional<Field> column(Table table, String name) {
    return Field.find(table, name)
        .or(
            () ->
                switch (word(name)) {
                  case CalendarKeys.YEAR -> Field.find(table, Role.YEAR);
                  case CalendarKeys.SEASON -> Field.find(table, Role.SEASON);
                  default -> Optional.empty();
                });
  }

  private static String word(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
