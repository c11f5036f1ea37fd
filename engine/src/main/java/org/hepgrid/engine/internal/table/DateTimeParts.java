package org.hepgrid.engine.internal.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** As much of a date, a time of day and an offset from UTC as a cell gives. */
record DateTimeParts(
    @Nullable LocalDate date, @Nullable LocalTime clock, @Nullable ZoneOffset offset) {

  /** Spreadsheets and databases put a day of 1899 or 1900 before a bare time of day. */
  static final int LAST_PLACEHOLDER_YEAR = 1900;

  boolean hasTimeOfDay() {
    return clock != null;
  }

  long epochSecond() {
    if (date == null) {
      throw new IllegalStateException("A time of day alone is no instant");
    }
    return date.toEpochSecond(
        clock == null ? LocalTime.MIDNIGHT : clock, offset == null ? ZoneOffset.UTC : offset);
  }
}
