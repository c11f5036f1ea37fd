package org.hepgrid.engine.internal.source;

import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Season;

/** The year, month or season of tows, for a table that has dates but not those columns. */
final class CalendarKeys {
  static final String YEAR = "year";
  static final String MONTH = "month";
  static final String SEASON = "season";

  private static final List<String> SEASONS = List.of("winter", "spring", "summer", "autumn");
  private static final int LARGEST_OFFSET_S = 14 * 3600;

  private final TowSource source;
  private final Field field;
  private final boolean hasDates;
  private final ZoneOffset offset;
  private final List<Season> seasons;

  private CalendarKeys(
      TowSource source, Field field, boolean hasDates, ZoneOffset offset, List<Season> seasons) {
    this.source = source;
    this.field = field;
    this.hasDates = hasDates;
    this.offset = offset;
    this.seasons = seasons;
  }

  /** Whether a name is one that dates can answer. */
  static boolean isCalendar(String name) {
    return List.of(YEAR, MONTH, SEASON).contains(name);
  }

  /** Finds the dates that some names need. A season can be had from a column of months too. */
  static CalendarKeys of(
      List<String> names, List<Tow> tows, TowSource source, TowOptions options, Journal journal) {
    Table table = source.table();
    Optional<Field> time =
        Field.find(table, Role.TIME)
            .filter(
                dates ->
                    tows.isEmpty()
                        || tows.stream().anyMatch(tow -> !dates.isMissing(source.rowOf(tow))));
    Field field =
        time.or(() -> names.contains(YEAR) ? Optional.empty() : Field.find(table, MONTH))
            .orElseThrow(
                () ->
                    new InputException(
                        "by_needs_dates",
                        "{table} has no column {column}, and no dates to take it from. Its columns are: {columns}. {hint}",
                        table.name(),
                        names.get(0),
                        String.join(", ", table.columns()),
                        Role.mappingHint(Role.DATE)));
    // The zone is asked for, and so flagged if it is assumed, only where it can change a month.
    boolean needsZone =
        time.isPresent()
            && tows.stream().anyMatch(tow -> isNearTurnOfMonth(field, source.rowOf(tow)));
    journal.notice(
        "keys_from_dates",
        "{table}: {names} taken from column {column}.",
        table.name(),
        names,
        field.name());
    return new CalendarKeys(
        source,
        field,
        time.isPresent(),
        needsZone ? options.localOffset(tows) : ZoneOffset.UTC,
        names.contains(SEASON) ? seasons(tows, options, journal) : List.of());
  }

  /** Whether the keys come from dates, and not from a column of months. */
  boolean hasDates() {
    return hasDates;
  }

  /** Why a tow is in no survey, if it is in none. */
  Optional<Notice> objection(Tow tow) {
    if (field.isMissing(source.rowOf(tow))) {
      return Optional.of(Quantity.noValueIn(field.name()));
    }
    return seasons.isEmpty() || seasonOf(tow).isPresent()
        ? Optional.empty()
        : Optional.of(
            Notice.of("month_out_of_season", "its month is in no season ({months})", seasons));
  }

  /** A tow's year, month or season. A season that runs past December is of the year of its end. */
  Object key(String name, Tow tow) {
    return switch (name) {
      case YEAR -> dateOf(source.rowOf(tow)).getYear() + yearsToEndOfSeason(tow);
      case MONTH -> (long) monthOf(tow);
      default -> seasonOf(tow).orElseThrow().name();
    };
  }

  /** 1 for a tow whose season ends in the next year, and otherwise 0. */
  long yearsToEndOfSeason(Tow tow) {
    return seasonOf(tow).filter(season -> monthOf(tow) > season.lastMonth()).isPresent() ? 1 : 0;
  }

  private Optional<Season> seasonOf(Tow tow) {
    int month = monthOf(tow);
    return seasons.stream().filter(season -> season.holds(month)).findFirst();
  }

  private int monthOf(Tow tow) {
    int row = source.rowOf(tow);
    if (hasDates) {
      return dateOf(row).getMonthValue();
    }
    String text = field.code(row).toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(
            month ->
                text.matches("\\d\\d?")
                    ? Integer.parseInt(text) == month.getValue()
                    : text.length() >= 3 && month.name().startsWith(text))
        .findFirst()
        .orElseThrow(
            () -> field.error(row, "month_unreadable", "'{text}' is not a month", field.text(row)))
        .getValue();
  }

  private LocalDateTime dateOf(int row) {
    // A bare date is a local one already.
    return LocalDateTime.ofEpochSecond(
        field.epochSecond(row), 0, field.hasTimeOfDay(row) ? offset : ZoneOffset.UTC);
  }

  private static boolean isNearTurnOfMonth(Field time, int row) {
    if (!time.hasTimeOfDay(row)) {
      return false;
    }
    LocalDateTime utc = LocalDateTime.ofEpochSecond(time.epochSecond(row), 0, ZoneOffset.UTC);
    return utc.minusSeconds(LARGEST_OFFSET_S).getMonthValue()
        != utc.plusSeconds(LARGEST_OFFSET_S).getMonthValue();
  }

  /** The user's seasons, or else the four of the tows' hemisphere. */
  private static List<Season> seasons(List<Tow> tows, TowOptions options, Journal journal) {
    if (options.choosesSeasons()) {
      List<Season> own = options.seasons();
      if (IntStream.rangeClosed(1, 12)
          .anyMatch(month -> own.stream().filter(season -> season.holds(month)).count() > 1)) {
        throw new InputException(
            "seasons_overlap",
            "{@months}: a month is in two seasons, so {@by} season cannot file its rows.");
      }
      return own;
    }
    boolean isSouth =
        2 * tows.stream().filter(tow -> tow.place().actual().lonLat().latitudeDeg() < 0).count()
            > tows.size();
    List<Season> seasons = new ArrayList<>();
    for (int k = 0; k < SEASONS.size(); k++) {
      int lastMonth = (3 * k + (isSouth ? 6 : 0)) % 12 + 2;
      seasons.add(new Season(SEASONS.get(k), (lastMonth + 9) % 12 + 1, lastMonth));
    }
    journal.notice(
        "seasons_of_hemisphere", "The seasons are {seasons}; {@months} sets others.", seasons);
    return seasons;
  }
}
