package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.sitesKm;
import static org.hepgrid.engine.Cases.squareKm;

import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Values 10, 5 and 0 with Voronoi weights 0.2, 0.4 and 0.4, worked by hand unless a peer is named.
 */
class VariancesTest {
  private static final List<Table> THREE = sitesKm(1, 5, 10, 3, 5, 5, 9, 5, 0);

  private static Settings variance(String name) {
    return squareKm(0, 10).with(Option.VALUE, "v").with(Option.VARIANCE, name);
  }

  private static double se(List<Table> sites, Settings settings) {
    return Analysis.INDEX.run(sites, settings).table().number(0, "se");
  }

  @Test
  void theJackknifeWithWeightsHeld() {
    // Replicates 2.5, 10/3 and 20/3, of mean 25/6: se² = 2/3 × 350/36.
    assertThat(se(THREE, variance("jackknife-fixed")))
        .isCloseTo(Math.sqrt(175 / 27.0), within(1e-9));
  }

  @Test
  void aSimpleRandomSample() {
    assertThat(se(THREE, variance("srs").with(Option.WEIGHTS, "equal")))
        .isCloseTo(5 / Math.sqrt(3), within(1e-7));
    // Parts 0.2 × 6, 0.4 × 1 and 0.4 × −4.
    assertThat(se(THREE, variance("srs")))
        .isCloseTo(Math.sqrt(1.5 * (1.44 + 0.16 + 2.56)), within(1e-7));
  }

  @Test
  void theBootstrapApproachesThatOfAll27Draws() {
    double[] values = {10, 5, 0};
    double[] weights = {1, 2, 2};
    double sum = 0;
    double squares = 0;
    for (int draw = 0; draw < 27; draw++) {
      int[] picks = {draw % 3, draw / 3 % 3, draw / 9};
      double mean =
          java.util.Arrays.stream(picks).mapToDouble(k -> weights[k] * values[k]).sum()
              / java.util.Arrays.stream(picks).mapToDouble(k -> weights[k]).sum();
      sum += mean / 27;
      squares += mean * mean / 27;
    }
    // 100,000 rounds leave a Monte Carlo error near 0.2%.
    assertThat(se(THREE, variance("bootstrap").with(Option.ROUNDS, 100_000)))
        .isCloseTo(Math.sqrt(squares - sum * sum), withinPercentage(1));
  }

  @Test
  void theSeedFixesTheBootstrap() {
    assertThat(se(THREE, variance("bootstrap")))
        .isEqualTo(se(THREE, variance("bootstrap")))
        .isNotEqualTo(se(THREE, variance("bootstrap").with(Option.SEED, 2)));
  }

  /** From localmean_weight and localmean_var of R's spsurvey 5.5.1. */
  @Test
  void theLocalNeighbourhoodAgreesWithSpsurvey() {
    List<Table> seven =
        sitesKm(0.5, 5, 12, 1.6, 5, 9, 3.1, 5, 10, 4.2, 5, 4, 6, 5, 3, 7.7, 5, 0, 9.4, 5, 1);
    assertThat(se(seven, variance("local"))).isCloseTo(0.916974940261, within(1e-7));
  }

  @Test
  void tooFewForANeighbourhoodFallsBackAndSaysSo() {
    Result index = Analysis.INDEX.run(THREE, variance("local"));
    assertThat(index.table().number(0, "se")).isEqualTo(se(THREE, variance("srs")));
    assertThat(flags(index, 0)).contains("srs_variance");
  }

  /** Linearisation is the jackknife's limit, so with 60 equal weights the two must nearly agree. */
  @Test
  void linearisedEggProductionFollowsTheJackknife() {
    List<Table> nets =
        List.of(
            Analysis.SIMULATE
                .run(List.of(), settings(Option.STOCK, "large", Option.YEARS, 2))
                .table());
    Settings equal = settings(Option.WEIGHTS, "equal", Option.FIT, "poisson");
    double[] jackknife = column(Analysis.HEP.run(nets, equal), "se");
    double[] linearised = column(Analysis.HEP.run(nets, equal.with(Option.VARIANCE, "srs")), "se");
    for (int survey = 0; survey < 4; survey++) {
      assertThat(linearised[survey]).isCloseTo(jackknife[survey], withinPercentage(5));
    }
  }
}
