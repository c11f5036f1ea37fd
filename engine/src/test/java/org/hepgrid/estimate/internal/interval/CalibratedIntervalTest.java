package org.hepgrid.estimate.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * By hand. A gamma distribution with mean 1 and variance 1 is the exponential, whose 2.5% and 97.5%
 * points are −ln 0.975 and −ln 0.025. Student's t is from a printed table.
 */
class CalibratedIntervalTest {
  private static final double WELL_KNOWN = 1e9;

  private static Patchiness survey(
      double value, double cv, int stations, int catches, double freedom) {
    return new Patchiness(value, cv * value, stations, catches, 0.1, freedom, false);
  }

  private static CalibratedInterval among(Patchiness own, Patchiness... others) {
    return CalibratedInterval.of(
        own, Stream.of(others).map(one -> new CalibratedInterval.Neighbour(one, 1)).toList(), 0);
  }

  private static void assertLimits(CalibratedInterval interval, double lower, double upper) {
    assertThat(interval.limits().lower()).isCloseTo(lower, withinPercentage(0.05));
    assertThat(interval.limits().upper()).isCloseTo(upper, withinPercentage(0.05));
  }

  @Test
  void aCvOfOneGivesTheExponentialsPoints() {
    CalibratedInterval interval = among(survey(10, 1, 60, 60, WELL_KNOWN));
    assertLimits(interval, 10 / 3.68888, 10 / 0.0253178);
    // The width is ln(3.68888 ÷ 0.0253178) = 4.98157, and 4.98157 ÷ 3.92 = 1.27081.
    assertThat(Math.sqrt(Math.log1p(Math.pow(interval.standardError() / 10, 2))))
        .isCloseTo(1.27081, withinPercentage(0.01));
    assertThat(interval.hasFewCatches()).isFalse();
  }

  @Test
  void anUncertainVarianceWidensItByStudentsT() {
    double power = 2.22814 / 1.96;
    assertLimits(
        among(survey(10, 1, 60, 60, 10)),
        10 / Math.pow(3.68888, power),
        10 / Math.pow(0.0253178, power));
  }

  /** (30 × 0 + 30 × 1 × 120 ÷ 60) ÷ 60 = 1, whatever the neighbour's level. */
  @Test
  void aNeighbourLendsItsPatchinessAndNotItsLevel() {
    for (double level : List.of(0.001, 1e6)) {
      assertLimits(
          among(survey(10, 0, 60, 60, 30), survey(level, 1, 120, 120, WELL_KNOWN)),
          10 / 3.68888,
          10 / 0.0253178);
    }
  }

  /** 2 × (1 ÷ 1 − 1 ÷ 2) = 1. */
  @Test
  void rareCatchesSetAFloorAndAreFlagged() {
    CalibratedInterval interval = among(survey(10, 0.1, 2, 1, WELL_KNOWN));
    assertLimits(interval, 10 / 3.68888, 10 / 0.0253178);
    assertThat(interval.hasFewCatches()).isTrue();
  }

  /** The neighbour's usual catch is 5 × 60 ÷ 10 = 30, and 3.68888 × 30 ÷ 50 = 2.21333. */
  @Test
  void aSurveyThatCaughtNothingGetsAnUpperLimitFromItsNeighbours() {
    CalibratedInterval interval = among(survey(0, 0, 50, 0, 49), survey(5, 0.5, 60, 10, 4));
    assertLimits(interval, 0, 2.21333);
    assertThat(interval.hasFewCatches()).isTrue();
    assertThat(among(survey(0, 0, 50, 0, 49)).limits().upper()).isNaN();
  }

  @Test
  void aModelsErrorAloneIsLognormal() {
    assertLimits(
        CalibratedInterval.of(survey(10, 0, 60, 60, 59), List.of(), 0.5),
        10 * Math.exp(-0.98),
        10 * Math.exp(0.98));
  }

  @Test
  void negativeValuesGiveStudentsInterval() {
    assertLimits(among(new Patchiness(-3, 1, 11, 11, 0.1, 10, true)), -3 - 2.22814, -3 + 2.22814);
  }
}
