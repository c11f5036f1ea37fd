package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.settings;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a release stored must open in every later one. Never edit the samples: add new ones. */
class StoredFormatsTest {
  private static final List<Table> NETS = stored("simulated-nets-format1.csv");

  private static List<Table> stored(String name) {
    return Tables.read(Path.of("src/test/resources/stored", name));
  }

  /** By hand, as in {@link ProductionTest}: with α = β = 0, P0 is the larvae's daily production. */
  @Test
  void aPreparedLayerOfFormat1KeepsItsSeasonsLengthsTemperaturesAndFlags() {
    Result hep =
        Analysis.HEP.run(NETS, settings(Option.ALPHA, 0, Option.BETA, 0, Option.WEIGHTS, "equal"));
    assertThat(Cases.texts(hep, "season")).containsExactly("winter");
    assertThat(hep.table().number(0, "p0"))
        .isCloseTo(10 * 200 / 0.5 * 1.46 / 3.7550 / 2, withinPercentage(0.01));
    assertThat(Cases.flags(hep, 0)).contains("simulated");
  }

  /** The sample is the anchovy's file with a bongo's egg factor of 2. */
  @Test
  void aConstantsFileOfFormat1() {
    Settings settings =
        settings(Option.VALUE, "eggs", Option.CORRECTED, true)
            .with(Option.CONSTANTS, stored("constants-format1.csv").get(0));
    assertThat(Analysis.INDEX.run(NETS, settings).table().number(1, "mean"))
        .isCloseTo(12 * 5 / 0.5 * 2, withinPercentage(1e-9));
  }

  /**
   * Release 1.0.0 made the layer from a file of catches. Its stations hold S 12 and P 0, S 6 and P
   * 24, and a lone P 0, so by hand the mean is (12 + 6 + 0) / 3, or (6 + 15 + 0) / 3 with both
   * sides.
   */
  @Test
  void aLayerOfTheFirstReleaseLosesItsDoubtfulPortNetsOrIsFlagged() {
    List<Table> layer = stored("simulated-port-nets-1.0.0.csv");
    Settings eggs = settings(Option.VALUE, "eggs", Option.WEIGHTS, "equal");
    Result auto = Analysis.INDEX.run(layer, eggs);
    assertThat(auto.table().number(0, "mean")).isCloseTo(6, withinPercentage(1e-9));
    assertThat(auto.account()).contains("5 nets read", "3 used");
    assertThat(Cases.notices(auto)).contains("from release 1.0.0");

    StringWriter text = new StringWriter();
    Tables.writeCsv(layer.get(0), text);
    Table remembersBoth =
        Tables.parse("both.csv", text.toString().replace("CV,PV", "CV,PV;sides=both"));
    for (Result both :
        List.of(
            Analysis.INDEX.run(layer, eggs.with(Option.SIDES, "both")),
            Analysis.INDEX.run(List.of(remembersBoth), eggs))) {
      assertThat(both.table().number(0, "mean")).isCloseTo(7, withinPercentage(1e-9));
      assertThat(Cases.flags(both, 0)).contains("port_egg_zeros").doesNotContain("narrow_layer");
    }
  }
}
