package org.hepgrid.geotools;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.function.Function;

/**
 * Spells an attribute's dates, so that one that has lost its time of day does not pass for
 * midnight.
 */
@SuppressWarnings("JavaUtilDate") // GeoTools gives times as dates.
final class DateSpelling {
  private DateSpelling() {}

  /** A shapefile's dates arrive as instants: each at midnight, in the server's zone or in UTC. */
  static Function<Date, String> spellingOf(List<Date> column) {
    if (column.stream()
        .allMatch(date -> date instanceof java.sql.Date || date instanceof java.sql.Time)) {
      return Date::toString;
    }
    for (ZoneId zone : List.of(ZoneId.systemDefault(), ZoneOffset.UTC)) {
      if (column.stream()
          .allMatch(date -> in(zone, date).toLocalTime().equals(LocalTime.MIDNIGHT))) {
        return date -> in(zone, date).toLocalDate().toString();
      }
    }
    return date -> Instant.ofEpochMilli(date.getTime()).toString();
  }

  private static ZonedDateTime in(ZoneId zone, Date date) {
    return Instant.ofEpochMilli(date.getTime()).atZone(zone);
  }
}
