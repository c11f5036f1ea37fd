package org.hepgrid.engine.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.notice.DataException;
import org.jspecify.annotations.Nullable;

/** The common spellings of dates and times. */
final class DateSpellings {

  /** Which of the first two numbers in a date such as 01/02/2016 is the day. */
  enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})"
              + "|(?<packed>\\d{8})"
              + "|(?<first>\\d{1,2})(?<mark>[-/.])(?<second>\\d{1,2})[-/.](?<last>\\d{4}|\\d{2})"
              + "|(?:(?<before>\\d{1,2})[-/. ]*(?<name>[A-Z]{3,9})"
              + "|(?<lead>[A-Z]{3,9})[-. ]+(?<after>\\d{1,2})(?!\\d))[-/., ]*(?<end>\\d{4}|\\d{2})"
              + ")(?:T|,? +|$)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
              + "|(?<packed>\\d{3,4}|\\d{6})) ?(?<half>[AP]M)?"
              + " ?(?:(?<zone>Z|UTC|GMT|PST|PDT)|(?:UTC|GMT)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?))?");

  private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:\\.\\d+)?");

  // CalCOFI began in 1949.
  private static final int FIRST_SHORT_YEAR = 1949;

  private DateSpellings() {}

  /**
   * Reads a date, a time of day, or both.
   *
   * @param given the order that the user gave, which also vouches that the year comes last
   * @param columnOrder asked only if the cell itself leaves the order open
   * @throws DataException if the cell cannot be read
   */
  static DateTimeParts parse(String cell, Order given, Supplier<Order> columnOrder) {
    String text = cell.toUpperCase(Locale.ROOT);
    if (SERIAL.matcher(text).matches()) {
      throw new DataException(
          "date_is_serial",
          "{cell} looks like a spreadsheet's count of days. Format the column as dates, and save it again.",
          CellText.quoted(cell));
    }
    Matcher date = DATE.matcher(text);
    boolean dated = date.lookingAt();
    String rest = dated ? text.substring(date.end()) : text;
    Matcher clock = CLOCK.matcher(rest);
    if (!rest.isEmpty() && !clock.matches()) {
      throw new DataException(
          "not_a_date",
          "{cell} is not a date or time. Write it as 2016-02-01T04:00Z.",
          CellText.quoted(cell));
    }
    try {
      LocalDate day = dated ? date(cell, date, given, columnOrder) : null;
      if (rest.isEmpty()) {
        return new DateTimeParts(day, null, null);
      }
      return new DateTimeParts(
          day == null || isPlaceholder(day) ? null : day, clock(clock), zone(clock));
    } catch (DateTimeException e) {
      throw new DataException(
          "impossible_date", "{cell} is not a possible date or time.", CellText.quoted(cell));
    }
  }

  /**
   * The order that one cell proves. Dates with points, as in 01.02.2016, put the day first unless
   * an order is given.
   */
  static Order orderShownBy(String cell, Order given) {
    Matcher date = DATE.matcher(cell);
    if (!date.lookingAt() || date.group("first") == null) {
      return Order.UNKNOWN;
    }
    if (whole(date, "second") > 12) {
      return Order.MONTH_FIRST;
    }
    return whole(date, "first") > 12 || (date.group("mark").equals(".") && given == Order.UNKNOWN)
        ? Order.DAY_FIRST
        : Order.UNKNOWN;
  }

  private static boolean isPlaceholder(LocalDate day) {
    return day.isAfter(LocalDate.of(1899, 12, 29))
        && day.isBefore(LocalDate.of(DateTimeParts.LAST_PLACEHOLDER_YEAR, 1, 2));
  }

  private static LocalDate date(
      String cell, Matcher date, Order given, Supplier<Order> columnOrder) {
    if (date.group("year") != null) {
      return LocalDate.of(whole(date, "year"), whole(date, "month"), whole(date, "day"));
    }
    if (date.group("packed") != null) {
      int packed = whole(date, "packed");
      return LocalDate.of(packed / 10_000, packed / 100 % 100, packed % 100);
    }
    if (date.group("first") == null) {
      boolean dayFirst = date.group("before") != null;
      Month month = month(cell, date.group(dayFirst ? "name" : "lead"));
      return LocalDate.of(
          year(cell, date, "end", given), month, whole(date, dayFirst ? "before" : "after"));
    }
    int year = year(cell, date, "last", given);
    int first = whole(date, "first");
    int second = whole(date, "second");
    Order order = first == second ? Order.DAY_FIRST : columnOrder.get();
    return switch (order) {
      case DAY_FIRST -> LocalDate.of(year, second, first);
      case MONTH_FIRST -> LocalDate.of(year, first, second);
      case UNKNOWN ->
          throw new DataException(
              "date_order_open",
              "{cell} could have the day or the month first, and no date in the column settles it. Give {@date-order} dmy or {@date-order} mdy.",
              CellText.quoted(cell));
    };
  }

  private static int year(String cell, Matcher date, String group, Order given) {
    if (date.group(group).length() == 4) {
      return whole(date, group);
    }
    if (given == Order.UNKNOWN) {
      throw new DataException(
          "two_digit_year",
          "{cell} has a year of two digits, which leaves the century and the order open. With {@date-order} dmy or {@date-order} mdy, it is read as one from 1949 to 2048.",
          CellText.quoted(cell));
    }
    return FIRST_SHORT_YEAR + Math.floorMod(whole(date, group) - FIRST_SHORT_YEAR, 100);
  }

  private static Month month(String cell, String name) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(name)) {
        return month;
      }
    }
    throw new DataException(
        "month_not_english",
        "{cell} has no English month. Write dates as 2016-02-01.",
        CellText.quoted(cell));
  }

  private static LocalTime clock(Matcher clock) {
    int hhmmss;
    if (clock.group("packed") != null) {
      hhmmss = whole(clock, "packed") * (clock.group("packed").length() == 6 ? 1 : 100);
    } else {
      int second = clock.group("second") == null ? 0 : whole(clock, "second");
      hhmmss = whole(clock, "hour") * 10_000 + whole(clock, "minute") * 100 + second;
    }
    int hour = hhmmss / 10_000;
    String half = clock.group("half");
    if (half != null) {
      if (hour > 12) {
        throw new DateTimeException("Hour past 12 with " + half);
      }
      hour = hour % 12 + (half.equals("PM") ? 12 : 0);
    }
    return LocalTime.of(hour, hhmmss / 100 % 100, hhmmss % 100);
  }

  private static @Nullable ZoneOffset zone(Matcher clock) {
    String zone = clock.group("zone");
    if (zone == null) {
      return clock.group("offset") == null ? null : ZoneOffset.of(clock.group("offset"));
    }
    return switch (zone) {
      case "PST" -> ZoneOffset.ofHours(-8);
      case "PDT" -> ZoneOffset.ofHours(-7);
      default -> ZoneOffset.UTC;
    };
  }

  private static int whole(Matcher matcher, String group) {
    return Integer.parseInt(matcher.group(group));
  }
}
