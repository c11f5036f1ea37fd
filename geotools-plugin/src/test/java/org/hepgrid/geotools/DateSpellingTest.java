package org.hepgrid.geotools;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DateSpellingTest {
  private static List<String> spelled(Stream<Instant> instants) {
    List<Date> column = instants.map(Date::from).toList();
    return column.stream().map(DateSpelling.spellingOf(column)).toList();
  }

  @Test
  void aColumnOfMidnightsHasNoTimeOfDay() {
    List<String> days = List.of("1998-01-23", "1998-07-09");
    for (ZoneId zone : List.of(ZoneId.systemDefault(), ZoneOffset.UTC)) {
      assertThat(
              spelled(
                  days.stream().map(day -> LocalDate.parse(day).atStartOfDay(zone).toInstant())))
          .isEqualTo(days);
    }
  }

  @Test
  void aMidnightAmongOtherTimesIsATime() {
    List<String> times = List.of("1998-01-23T00:00:00Z", "1998-01-23T04:10:00Z");
    assertThat(spelled(times.stream().map(Instant::parse))).isEqualTo(times);
  }
}
