package org.hepgrid.eggs.internal.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each equation against its closed form. */
class EquationsTest {
  @ParameterizedTest
  @ValueSource(doubles = {-3000, -2, -1e-7, 1e-7, 0.6, 20})
  void alphaSolvesTheEggEquation(double alpha) {
    double eggs = 7 * Math.expm1(alpha * 3) / alpha;
    assertThat(EggMortality.solve(eggs, 7, 3)).isCloseTo(alpha, within(1e-9));
  }

  @Test
  void noEggDiesWhenTheStockIsProductionTimesIncubation() {
    assertThat(EggMortality.solve(21, 7, 3)).isCloseTo(0, within(1e-12));
    assertThat(EggMortality.stockDays(0, 3)).isEqualTo(3);
  }

  @Test
  void theLarvalStockIsTheIntegralOfTheCurve() {
    assertThat(MortalityCurve.stockDays(4, 8, 2, 0)).isCloseTo(4, within(1e-12));
    assertThat(MortalityCurve.stockDays(4, 8, 2, 1)).isCloseTo(2 * Math.log(2), within(1e-12));
    assertThat(MortalityCurve.stockDays(4, 8, 2, 2))
        .isCloseTo(4 * (1 / 4.0 - 1 / 8.0), within(1e-12));
  }

  @Test
  void leastSquaresFindsAnExactCurveAndSaysWhenThereIsNone() {
    double[] ages = {1, 2, 4};
    MortalityCurve exact = new PowerLawPoints(ages, new double[] {16, 4, 1}).fit();
    assertThat(exact.beta()).isCloseTo(2, within(1e-10));
    assertThat(exact.hatchingPer10m2PerDay()).isCloseTo(16, within(1e-9));
    assertThat(new PowerLawPoints(ages, new double[] {16, 0, 0}).fit().atBound()).isTrue();
  }
}
