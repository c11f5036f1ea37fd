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
        MethodScore.of(List.of(ValueWithError.of(90, 10), ValueWithError.of(130, 10)), 100);
    assertThat(score.bias()).isCloseTo(0.1, within(1e-12));
    assertThat(score.biasError()).isCloseTo(0.2, within(1e-12));
    assertThat(score.rmse()).isCloseTo(Math.sqrt(0.05), within(1e-12));
    assertThat(score.rmseError()).isCloseTo(0.04 / (2 * Math.sqrt(0.05)), within(1e-12));
    assertThat(score.coverage()).isEqualTo(0.5);
    assertThat(score.coverageError()).isCloseTo(Math.sqrt(0.125), within(1e-12));
    assertThat(score.seOverSd()).isCloseTo(0.1 / Math.sqrt(0.08), within(1e-12));
  }
}
