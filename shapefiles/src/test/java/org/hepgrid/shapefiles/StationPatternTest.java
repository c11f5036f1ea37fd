package org.hepgrid.shapefiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.hepgrid.crs.LineStation;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationPatternTest {
  @ParameterizedTest
  @CsvSource({"CORE, 66", "STATIONS_75, 75", "STATIONS_113, 113", "SCCOOS, 9"})
  void holdsItsStationsOnceEach(StationPattern pattern, int count) {
    assertThat(pattern.stations())
        .hasSize(count)
        .doesNotHaveDuplicates()
        .allMatch(pattern::contains);
  }

  @Test
  void matchesOnlyExactLabels() {
    assertThat(StationPattern.CORE.contains(new LineStation(93.3, 26.7))).isTrue();
    assertThat(StationPattern.CORE.contains(new LineStation(93, 27))).isFalse();
    assertThat(StationPattern.CORE.contains(new LineStation(93.4, 26.4))).isFalse();
    assertThat(StationPattern.SCCOOS.contains(new LineStation(93.4, 26.4))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "CORE, reference/core66-areas.csv, 0, ''",
    "STATIONS_75, calcofi/samples/CalCOFI75.csv, 1, ''",
    "STATIONS_113, calcofi/samples/CalCOFIStationOrder.csv, 1, ''",
    "SCCOOS, calcofi/samples/CalCOFIStationOrder.csv, 1, SCCOOS"
  })
  void matchesThePublishedList(StationPattern pattern, String file, int lineColumn, String mark)
      throws IOException {
    List<LineStation> published =
        Files.readAllLines(Shared.folder().resolve(file)).stream()
            .skip(1)
            .filter(row -> row.contains(mark))
            .map(row -> row.split(",", -1))
            .map(
                cells ->
                    new LineStation(
                        Double.parseDouble(cells[lineColumn]),
                        Double.parseDouble(cells[lineColumn + 1])))
            .toList();
    assertThat(pattern.stations()).containsExactlyInAnyOrderElementsOf(published);
  }
}
