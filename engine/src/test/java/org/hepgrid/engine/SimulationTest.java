package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.settings;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static Result simulate(Object... options) {
    return Analysis.SIMULATE.run(List.of(), settings(options));
  }

  private static double mean(Result result, String name) {
    return Arrays.stream(column(result, name)).average().orElseThrow();
  }

  /** The mean of 120 surveys with a cv near 0.2 has a standard error near 2%. */
  @Test
  void thePoissonFitRecoversTheTruthThatWasPutIn() {
    Result nets = simulate(Option.STOCK, "large", Option.YEARS, 60);
    Result hep = Analysis.HEP.run(List.of(nets.table()), settings(Option.FIT, "poisson"));
    assertThat(mean(hep, "p0")).isCloseTo(mean(nets, "true_p0"), withinPercentage(8));
    assertThat(mean(hep, "alpha")).isCloseTo(0.6, within(0.03));
    assertThat(mean(hep, "beta")).isCloseTo(1.9, within(0.06));
    assertThat(Cases.texts(hep, "flags"))
        .hasSize(120)
        .allMatch(flags -> flags.contains("simulated"));
  }

  @Test
  void theSeedFixesTheCatches() {
    double[] eggs = column(simulate(Option.YEARS, 1, Option.SEED, 7), "egg_count");
    assertThat(column(simulate(Option.YEARS, 1, Option.SEED, 7), "egg_count")).isEqualTo(eggs);
    assertThat(column(simulate(Option.YEARS, 1, Option.SEED, 8), "egg_count")).isNotEqualTo(eggs);
  }
}
