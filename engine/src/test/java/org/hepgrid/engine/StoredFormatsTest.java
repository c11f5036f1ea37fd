package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.settings;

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
}
