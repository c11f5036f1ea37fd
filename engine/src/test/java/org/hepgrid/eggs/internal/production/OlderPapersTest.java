package org.hepgrid.eggs.internal.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hepgrid.eggs.internal.production.ResidualScale.Residual;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;

class OlderPapersTest {
  /** Lo 1985, Figure 2: the points of 1979, and the β that she prints. */
  @Test
  void losLarvalCurve() {
    PowerLawPoints points =
        new PowerLawPoints(
            DoubleStream.of(4.91, 8.60, 11.58, 14.15, 16.41, 18.62)
                .map(days -> days / 3.21)
                .toArray(),
            new double[] {0.518, 0.121, 0.0838, 0.0665, 0.0481, 0.036});
    MortalityCurve curve = points.fit();
    System.out.printf("Lo, Figure 2: beta %.4f, se %.4f%n", curve.beta(), points.betaError(curve));
    assertThat(curve.beta()).isCloseTo(2.22, within(0.005));
    assertThat(points.betaError(curve)).isCloseTo(0.15, within(0.005));
    // R 4.2's nls() and lm() on the same points.
    assertThat(points.errorAt(1, curve)).isCloseTo(0.1082029, within(1e-5));
    assertThat(points.fitInLogs().beta()).isCloseTo(1.9031936, within(1e-6));
    assertThat(points.fitInLogs().hatchingPer10m2PerDay()).isCloseTo(1.0322157, within(1e-6));
  }

  @Test
  void theSolverReturnsEveryAlphaOfFisselsTable1() {
    Table table =
        Tables.typed(Tables.read(Shared.folder().resolve("tables/fissel2011-table1.csv")).get(0));
    double worst = 0;
    for (int row = 0; row < table.size(); row++) {
      double eggs = table.number(row, "eggs_10m2");
      double hatching = table.number(row, "ph");
      double spawning = table.number(row, "p0");
      double days = eggs * Math.log(spawning / hatching) / (spawning - hatching);
      worst =
          Math.max(
              worst,
              Math.abs(EggMortality.solve(eggs, hatching, days) - table.number(row, "alpha")));
    }
    System.out.printf("Fissel, Table 1: worst alpha %.4f%n", worst);
    assertThat(table.size()).isEqualTo(29);
    assertThat(worst).isLessThanOrEqualTo(0.005);
  }

  /** By hand: t = 1, α = 1 and P = 2, so m = 2(e − 1) and h′(α) = 1. */
  @Test
  void theDeltaMethod() {
    DeltaMethod.Inputs inputs =
        new DeltaMethod.Inputs(new EggStage(2 * (Math.E - 1), 2, 1), 0.3, 0.1);
    double q = Math.E - 1;
    double alphaVariance = (0.09 + q * q * 0.01 - 2 * q * 0.5 * 0.3 * 0.1) / 4;
    double variance =
        Math.exp(2) * (4 * alphaVariance + 0.01 + 2 * 2 * -0.25 * 0.1 * Math.sqrt(alphaVariance));
    DeltaMethod.Errors errors = DeltaMethod.errors(inputs, 0.5, -0.25);
    assertThat(errors.alpha()).isCloseTo(Math.sqrt(alphaVariance), within(1e-12));
    assertThat(errors.spawning()).isCloseTo(Math.sqrt(variance), within(1e-12));
  }

  @Test
  void aRoundCentresItsResidualsAndIsDiscardedPastTwoEmptyClasses() {
    double[] fitted = {10, 4, 1, 1};
    assertThat(
            ResidualBootstrap.perturbed(
                    fitted, new double[] {2, 1, 1, 1}, new double[] {3, 2, -1, 0})
                .orElseThrow())
        .containsExactly(14, 5, 0, 0);
    assertThat(
            ResidualBootstrap.perturbed(
                fitted, new double[] {1, 9, 1, 1}, new double[] {3, -1, -1, -1}))
        .isEmpty();
  }

  @Test
  void aCurveSteeperThanThreeIsFittedInLogs() {
    double[] ages = {1, 2, 4};
    // The logarithms are 6, 1 and 0 times ln 2, so the line falls by 3; least squares falls by
    // about 5.
    assertThat(ResidualBootstrap.refit(new PowerLawPoints(ages, new double[] {64, 2, 1})).beta())
        .isCloseTo(3, within(1e-12));
    assertThat(
            ResidualBootstrap.refit(new PowerLawPoints(ages, new double[] {16, 4, 1}))
                .hatchingPer10m2PerDay())
        .isCloseTo(16, within(1e-9));
  }

  @Test
  void theScaleOfResidualsIsFoundDespiteAnOutlier() {
    List<Residual> residuals = new ArrayList<>();
    for (int year = 1981; year <= 2009; year++) {
      for (int age = 4; age < 20; age += 2) {
        double size = 30 - age + 0.1 * (year - 1981) + (year == 2005 || year == 2006 ? 40 : 0);
        residuals.add(
            new Residual(
                year, age, (age % 4 == 0 ? -size : size) + (year == 1990 && age == 6 ? 5000 : 0)));
      }
    }
    ResidualScale scale = new ResidualScale(residuals);
    assertThat(scale.of(new Residual(1991, 10, 0))).isCloseTo(21, within(1e-9));
    assertThat(scale.of(new Residual(2006, 10, 0))).isCloseTo(62.5, within(1e-9));
  }
}
