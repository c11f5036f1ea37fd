package org.hepgrid.eggs.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hepgrid.estimate.internal.variance.ValueWithError;
import org.junit.jupiter.api.Test;

class MethodScoreTest {
  /** By hand: errors −0.1 and 0.3; only the first interval holds the truth. */
  @Test
  void twoEstimates() {
    MethodScore score =
        MethodScore.of(List.of(trial(100, 90, 50, 200), trial(100, 130, 110, 220)), 1);
    assertThat(score.bias()).isCloseTo(0.1, within(1e-12));
    assertThat(score.biasError()).isCloseTo(0.2, within(1e-12));
    assertThat(score.rmse()).isCloseTo(Math.sqrt(0.05), within(1e-12));
    assertThat(score.rmseError()).isCloseTo(0.04 / (2 * Math.sqrt(0.05)), within(1e-12));
    assertThat(score.interval().coverage()).isEqualTo(0.5);
    assertThat(score.interval().coverageError()).isCloseTo(Math.sqrt(0.125), within(1e-12));
    assertThat(score.seOverSd()).isCloseTo(0.1 / Math.sqrt(0.08), within(1e-12));
    // Widths of ln 4 and ln 2, and one miss by ln 1.1.
    assertThat(score.interval().score())
        .isCloseTo((Math.log(8) + 40 * Math.log(1.1)) / 2, within(1e-12));
    assertThat(score.logError())
        .isCloseTo(Math.hypot(Math.log(0.9), Math.log(1.3)) / Math.sqrt(2), within(1e-12));
    assertThat(score.logSlope()).isNaN();
  }

  /** By hand: the truth rises a hundredfold, and the estimate tenfold. */
  @Test
  void anEstimateThatHidesHalfOfAChangeHasASlopeOfAHalf() {
    assertThat(MethodScore.of(List.of(trial(1, 5, 1, 9), trial(100, 50, 10, 90)), 1).logSlope())
        .isCloseTo(0.5, within(1e-12));
  }

  /** By hand: the batches' means are 1 and 2, whose standard error is 0.5. */
  @Test
  void trialsThatShareTheirErrorsCountAsOne() {
    List<MethodScore.Trial> trials =
        List.of(trial(1, 1, 1, 2), trial(1, 1, 1, 2), trial(1, 2, 1, 2), trial(1, 2, 1, 2));
    assertThat(MethodScore.of(trials, 2).biasError()).isCloseTo(0.5, within(1e-12));
  }

  private static MethodScore.Trial trial(double truth, double value, double lower, double upper) {
    ValueWithError.Interval interval = new ValueWithError.Interval(lower, upper);
    return new MethodScore.Trial(truth, value, 10, interval, interval, false);
  }
}
