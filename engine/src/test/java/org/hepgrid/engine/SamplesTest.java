package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as CalCOFI and its users publish them, checked against their own redundant columns. */
class SamplesTest {
  private static List<Table> sample(String name) {
    return Tables.read(Shared.folder().resolve("calcofi/samples").resolve(name));
  }

  @ParameterizedTest
  @CsvSource({"CalCOFI75.csv,75,true", "CalCOFIStationOrder.csv,113,false"})
  void theStationListsAgreeWithTheirOwnPositions(String name, int stations, boolean positiveWest) {
    Result fromLogged = Analysis.CONVERT.run(sample(name), settings(Option.POSITIONS, "actual"));
    Table table = Tables.typed(fromLogged.table());
    assertThat(table.size()).isEqualTo(stations);
    assertThat(notices(fromLogged).contains("they are west")).isEqualTo(positiveWest);
    for (int row = 0; row < stations; row++) {
      assertThat(table.number(row, "line"))
          .isCloseTo(table.number(row, "input_Line"), within(0.06));
      assertThat(table.number(row, "station"))
          .isCloseTo(table.number(row, "input_Station"), within(0.1));
    }
    assertThat(Analysis.AREAS.run(sample(name), Settings.defaults()).table().size())
        .isEqualTo(stations);
  }

  @ParameterizedTest
  @CsvSource({"Engraulis mordax,31", "Citharichthys sordidus,Pacific sanddab"})
  void aDownloadOfManySpeciesGivesItsOwnDensities(String species, String asked) {
    List<Table> download = sample("erdCalCOFIlrvcnt_3af5_0846_d8d8.csv");
    Table raw = Tables.typed(download.get(0));
    Map<String, Double> printed = new HashMap<>();
    for (int row = 0; row < raw.size(); row++) {
      if (raw.text(row, "scientific_name").equals(species)) {
        printed.put(
            raw.text(row, "time") + raw.text(row, "net_location"), raw.number(row, "larvae_10m2"));
      }
    }
    Table nets = Analysis.PREPARE.run(download, settings(Option.SPECIES, asked)).table();
    assertThat(nets.size()).isEqualTo(printed.size()).isPositive();
    for (int row = 0; row < nets.size(); row++) {
      assertThat(nets.number(row, "larvae_10m2"))
          .isCloseTo(
              printed.get(nets.text(row, "time_utc") + nets.text(row, "side")),
              withinPercentage(1e-4));
    }
  }

  @Test
  void theRowsOfLengthsAreOneRingNet() {
    List<Table> lengths = sample("erdCalCOFIlrvsiz-six-rows.csv");
    Table raw = Tables.typed(lengths.get(0));
    double printed =
        java.util.stream.IntStream.range(0, 6)
            .mapToDouble(row -> raw.number(row, "larvae_10m2"))
            .sum();
    Table net = Analysis.PREPARE.run(lengths, settings(Option.GEARS, "C1")).table();
    assertThat(net.text(0, "lengths_mm")).startsWith("[3.8x6 4.8x17 5.8x33 6.8x25 ");
    assertThat(net.number(0, "larvae_10m2")).isCloseTo(printed, withinPercentage(1e-4));
    assertThatThrownBy(() -> Analysis.PREPARE.run(lengths, Settings.defaults()))
        .hasMessageContaining("gear C1 does not count");
  }

  @Test
  void theMetadataIsNoSurvey() {
    List<Table> metadata = sample("erdCalCOFIlrvsiz-metadata.csv");
    assertThatThrownBy(() -> Analysis.AREAS.run(metadata, Settings.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("erdCalCOFIlrvsiz-metadata.csv");
  }
}
