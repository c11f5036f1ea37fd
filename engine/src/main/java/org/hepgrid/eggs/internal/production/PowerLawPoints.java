package org.hepgrid.eggs.internal.production;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Points of production against t/tI, and the curve Ph·(t/tI)^−β through them by least squares.
 *
 * <p>For any β the best Ph is a ratio of sums, so only β is searched. Sparse surveys can have
 * several minima, so the whole range is scanned first and no starting value matters.
 */
final class PowerLawPoints {
  private static final double LEAST_BETA = -10;
  private static final double MOST_BETA = 20;
  private static final int SCAN_STEPS = 120;

  private final double[] logAges;
  private final double[] production;

  PowerLawPoints(double[] relativeAges, double[] productionPer10m2PerDay) {
    logAges = Arrays.stream(relativeAges).map(Math::log).toArray();
    production = productionPer10m2PerDay;
  }

  /** Other production at the same ages. */
  PowerLawPoints with(double[] otherPer10m2PerDay) {
    return new PowerLawPoints(Arrays.stream(logAges).map(Math::exp).toArray(), otherPer10m2PerDay);
  }

  int size() {
    return production.length;
  }

  double relativeAge(int point) {
    return Math.exp(logAges[point]);
  }

  double production(int point) {
    return production[point];
  }

  double[] fitted(MortalityCurve curve) {
    return Arrays.stream(logAges)
        .map(logAge -> curve.hatchingPer10m2PerDay() * Math.exp(-curve.beta() * logAge))
        .toArray();
  }

  /**
   * A line through the logarithms of the points above zero. Ph is the mean of a lognormal
   * intercept.
   */
  MortalityCurve fitInLogs() {
    SimpleRegression line = new SimpleRegression();
    for (int k = 0; k < size(); k++) {
      if (production[k] > 0) {
        line.addData(logAges[k], Math.log(production[k]));
      }
    }
    return new MortalityCurve(
        Math.exp(line.getIntercept() + Math.pow(line.getInterceptStdErr(), 2) / 2),
        -line.getSlope(),
        false);
  }

  /** The asymptotic standard error of the least-squares β. */
  double betaError(MortalityCurve curve) {
    return Math.sqrt(covariance(curve).getEntry(1, 1));
  }

  /** The asymptotic standard error of the least-squares curve at some t/tI. */
  double errorAt(double relativeAge, MortalityCurve curve) {
    RealVector gradient = new ArrayRealVector(new double[] {1, -Math.log(relativeAge)});
    double height = curve.hatchingPer10m2PerDay() * Math.pow(relativeAge, -curve.beta());
    return height * Math.sqrt(gradient.dotProduct(covariance(curve).operate(gradient)));
  }

  /** Of ln Ph and β: the residual variance × the inverse of JᵀJ. */
  private RealMatrix covariance(MortalityCurve curve) {
    double[] fitted = fitted(curve);
    double squares = 0;
    double[] moments = new double[3];
    for (int k = 0; k < size(); k++) {
      squares += Math.pow(production[k] - fitted[k], 2);
      for (int power = 0; power < 3; power++) {
        moments[power] += fitted[k] * fitted[k] * Math.pow(logAges[k], power);
      }
    }
    double determinant = moments[0] * moments[2] - moments[1] * moments[1];
    return new Array2DRowRealMatrix(
            new double[][] {{moments[2], moments[1]}, {moments[1], moments[0]}})
        .scalarMultiply(squares / (size() - 2) / determinant);
  }

  MortalityCurve fit() {
    double best = explained(LEAST_BETA) > explained(MOST_BETA) ? LEAST_BETA : MOST_BETA;
    double step = (MOST_BETA - LEAST_BETA) / SCAN_STEPS;
    double slopeBefore = slope(LEAST_BETA);
    for (int k = 1; k <= SCAN_STEPS; k++) {
      double beta = LEAST_BETA + k * step;
      double slopeHere = slope(beta);
      if (slopeBefore > 0 && slopeHere <= 0) {
        double peak = Roots.between(this::slope, beta - step, beta);
        best = explained(peak) >= explained(best) ? peak : best;
      }
      slopeBefore = slopeHere;
    }
    return new MortalityCurve(
        hatchingPer10m2PerDay(best), best, best == LEAST_BETA || best == MOST_BETA);
  }

  double hatchingPer10m2PerDay(double beta) {
    Moments moments = moments(beta);
    return moments.cross / moments.square;
  }

  /** The sum of squares that the best curve of this β explains. */
  private double explained(double beta) {
    Moments moments = moments(beta);
    return moments.cross * moments.cross / moments.square;
  }

  /** Half the slope in β of the logarithm of {@link #explained}. */
  private double slope(double beta) {
    Moments moments = moments(beta);
    return moments.squareLogAge / moments.square - moments.crossLogAge / moments.cross;
  }

  /** With f = (t/tI)^−β and y the production: Σyf and Σf², and each with a factor of ln(t/tI). */
  private record Moments(double cross, double square, double crossLogAge, double squareLogAge) {}

  private Moments moments(double beta) {
    double cross = 0;
    double square = 0;
    double crossLogAge = 0;
    double squareLogAge = 0;
    for (int k = 0; k < logAges.length; k++) {
      double shape = Math.exp(-beta * logAges[k]);
      cross += production[k] * shape;
      square += shape * shape;
      crossLogAge += production[k] * shape * logAges[k];
      squareLogAge += shape * shape * logAges[k];
    }
    return new Moments(cross, square, crossLogAge, squareLogAge);
  }
}
