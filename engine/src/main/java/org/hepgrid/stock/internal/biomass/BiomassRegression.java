package org.hepgrid.stock.internal.biomass;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.hepgrid.stock.internal.Coefficient;

/**
 * SSB = γ·(eggs a day) + η·D, with no constant, where D is 1 in the Mexican years.
 *
 * <p>Without a Mexican year to fit there is no η. The error of a biomass is that of the fitted
 * mean, √(x′Vx), which is what the paper prints as its prediction error.
 *
 * <p>Fissel, Lo and Herrick 2011, eq. 4.
 *
 * @param coefficients γ in tonnes per egg a day, and then η in tonnes, if there is one
 * @param rSquared about zero, as for any regression without a constant
 */
public record BiomassRegression(
    RealVector coefficients,
    RealMatrix covariance,
    int freedom,
    double residualErrorT,
    double rSquared) {

  /** A year of known biomass. */
  public record Point(int year, double eggsPerDay, boolean mexican, double tonnes) {}

  /** Fits by ordinary least squares. The caller sees to it that the terms can be told apart. */
  static BiomassRegression fit(List<Point> points) {
    int terms = points.stream().anyMatch(Point::mexican) ? 2 : 1;
    OLSMultipleLinearRegression ols = new OLSMultipleLinearRegression();
    ols.setNoIntercept(true);
    ols.newSampleData(
        points.stream().mapToDouble(Point::tonnes).toArray(),
        points.stream()
            .map(point -> design(point.eggsPerDay, point.mexican, terms))
            .toArray(double[][]::new));
    return new BiomassRegression(
        new ArrayRealVector(ols.estimateRegressionParameters()),
        MatrixUtils.createRealMatrix(ols.estimateRegressionParametersVariance())
            .scalarMultiply(ols.estimateErrorVariance()),
        points.size() - terms,
        ols.estimateRegressionStandardError(),
        ols.calculateRSquared());
  }

  /** The formula itself, for γ and perhaps η. */
  static double tonnes(RealVector coefficients, double eggsPerDay, boolean mexican) {
    return coefficients.dotProduct(
        new ArrayRealVector(design(eggsPerDay, mexican, coefficients.getDimension())));
  }

  double tonnes(double eggsPerDay, boolean mexican) {
    return tonnes(coefficients, eggsPerDay, mexican);
  }

  double errorT(double eggsPerDay, boolean mexican) {
    RealVector x = new ArrayRealVector(design(eggsPerDay, mexican, coefficients.getDimension()));
    return Math.sqrt(x.dotProduct(covariance.operate(x)));
  }

  /** γ, and then η if there is one. */
  public List<Coefficient> terms() {
    return IntStream.range(0, coefficients.getDimension())
        .mapToObj(
            k ->
                new Coefficient(
                    k == 0 ? "gamma" : "eta",
                    coefficients.getEntry(k),
                    Math.sqrt(covariance.getEntry(k, k)),
                    freedom))
        .toList();
  }

  /** The eggs a day for each gram of adult that γ implies. */
  public double impliedEggsPerGram() {
    return 1 / (coefficients.getEntry(0) * DailyFecundity.GRAMS_PER_TONNE);
  }

  /** R² less what the number of terms alone would give. */
  public double adjustedRSquared() {
    return 1 - (1 - rSquared) * (freedom + coefficients.getDimension()) / freedom;
  }

  private static double[] design(double eggsPerDay, boolean mexican, int terms) {
    return Arrays.copyOf(new double[] {eggsPerDay, mexican ? 1 : 0}, terms);
  }
}
