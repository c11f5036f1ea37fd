package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.bongo;
import static org.hepgrid.engine.Cases.netTable;
import static org.hepgrid.engine.Cases.settings;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
  private static final List<Table> SARDINE =
      List.of(
          netTable(
              "nets.csv",
              ",temperature,scientific_name,egg_count,larvae_count",
              bongo(1, 60) + ",14,Sardinops sagax,10,0",
              bongo(1, 60) + ",14,Engraulis mordax,99,0"));

  private static Settings edited(String from, String to) {
    StringWriter text = new StringWriter();
    Tables.writeCsv(Analysis.CONSTANTS.run(List.of(), Settings.defaults()).table(), text);
    String sardine = text.toString().replace("Engraulis mordax", "Sardinops sagax");
    assertThat(sardine).contains(from);
    return settings(Option.ALPHA, 0)
        .with(Option.CONSTANTS, Tables.parse("sardine.csv", sardine.replace(from, to)));
  }

  /** With α = 0, P0 is the corrected eggs over the incubation time, 3.2541 days at 14 °C. */
  @Test
  void anotherSpeciesNeedsItsOwnConstantsAndGetsThem() {
    assertThatThrownBy(() -> Analysis.HEP.run(SARDINE, settings(Option.SPECIES, "Sardinops sagax")))
        .hasMessageContaining("--constants");
    Table hep = Analysis.HEP.run(SARDINE, edited("CB,12.76", "CB,2")).table();
    assertThat(hep.number(0, "p0")).isCloseTo(10 * 2 / 3.2541, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hepgrid_constants,,1|hepgrid_constants,,2|needs a later Hepgrid",
        "usual_beta|usual_bata|has no row usual_beta",
        "CB,12.76|CB,-1|line 22, column value",
        "class_edge_mm,3,4.25|class_edge_mm,3,3|must rise",
        "feeding_limit_mm,,27|feeding_limit_mm,,9|gives every class an age",
        "feeding_rate_per_day,12,|feeding_rate_per_day,11,|too",
        "oblique,CV,0|oblique,CV,2|is 1 or 0"
      })
  void aFaultyFileIsRefusedWithTheCause(String from, String to, String message) {
    assertThatThrownBy(() -> Analysis.HEP.run(SARDINE, edited(from, to)))
        .hasMessageContainingAll("sardine.csv", message);
  }

  @Test
  void anyGearServesForAnIndexButNotWithoutCorrectionsForProduction() {
    List<Table> ring =
        List.of(
            netTable(
                "nets.csv", ",egg_count,larvae_count", bongo(1, 60).replace("CB", "WP2") + ",7,0"));
    assertThat(
            Analysis.INDEX
                .run(ring, settings(Option.GEARS, "wp2", Option.VALUE, "eggs"))
                .table()
                .number(0, "mean"))
        .isEqualTo(7);
    assertThatThrownBy(() -> Analysis.HEP.run(ring, settings(Option.GEARS, "wp2")))
        .hasMessageContaining("no corrections for gear WP2");
  }
}
