package org.hepgrid.stock.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Hand calculations. The simulated stock shares these equations, so its fit cannot check them. */
class StockEquationsTest {
  @Test
  void tunesTwoEffortsAtOnce() {
    // 10,000 t, with M 0.15 and efforts 0.5 and 0.35, has Z = 1.
    double dyingT = 10_000 * (1 - Math.exp(-1));
    double[] open = {0, 1, 0, 0, 0, 0};
    double[] weightsG = {0, 10, 0, 0, 0, 0};
    QuarterHarvest harvest =
        new QuarterHarvest(
            open,
            0.15,
            new double[] {0.5 * dyingT, 0.35 * dyingT},
            new double[][] {open, open},
            new double[][] {weightsG, weightsG});
    assertThat(harvest.effort).containsExactly(new double[] {0.5, 0.35}, within(1e-9));
  }

  @Test
  void misreadsAgesByOneYear() {
    // 30% at age 5 is 18% at age 1 and 24% at age 3.
    assertThat(AgeingError.read(new double[] {0, 100, 0, 100, 0, 100}, 0.3, 1))
        .containsExactly(new double[] {0, 91, 21, 76, 27, 85}, within(1e-9));
  }

  @Test
  void poolsRareAgesAndLimitsTheSample() {
    // 600 and 200 fish count as 300 and 100, against 200 and 200.
    StockData.AgeSample sample =
        new StockData.AgeSample(0, 1, AgeSource.US_SURVEY, new double[] {0, 600, 194, 5, 1, 0});
    double[] residuals = AgeFit.residuals(sample, new double[] {0, 0.5, 0.2, 0.1, 0.1, 0.1}, 400);
    assertThat(Arrays.stream(residuals).map(r -> r * r / 2).sum())
        .isCloseTo(300 * Math.log(1.5) + 100 * Math.log(0.5), within(1e-9));
  }
}
