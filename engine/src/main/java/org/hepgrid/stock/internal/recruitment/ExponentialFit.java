package org.hepgrid.stock.internal.recruitment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Least squares for y = s·exp(x′θ), where x begins with 1: the Ricker curve with A = exp(θ0).
 *
 * <p>The sum of squares can have several minima, so the search starts from the fit in logarithms,
 * from a flat curve and from the caller's guesses, and the best end is kept.
 *
 * @param covariance σ²·(J′J)⁻¹, with σ² over the residual degrees of freedom
 */
record ExponentialFit(RealVector theta, RealMatrix covariance, double sumOfSquares) {
  private static final double TOLERANCE = 1e-14;
  private static final int MOST_STEPS = 2000;
  // Keeps a wild step of the search finite.
  private static final double LARGEST_EXPONENT = 100;
  private static final double WORST_CONDITION = 1e9;

  /** The best fit; empty if no search ends at a point that the data determine. */
  static Optional<ExponentialFit> of(
      double[] y, double[] s, RealMatrix x, List<RealVector> guesses) {
    RealVector flat = new ArrayRealVector(x.getColumnDimension());
    flat.setEntry(0, Math.log(StatUtils.sum(y) / StatUtils.sum(s)));
    return Stream.concat(Stream.of(inLogarithms(y, s, x), flat), guesses.stream())
        .flatMap(start -> search(y, s, x, start).stream())
        .min(Comparator.comparingDouble(ExponentialFit::sumOfSquares));
  }

  private static RealVector inLogarithms(double[] y, double[] s, RealMatrix x) {
    double floor = DoubleStream.of(y).filter(value -> value > 0).min().orElseThrow() / 2;
    double[] logs =
        IntStream.range(0, y.length)
            .mapToDouble(k -> Math.log(Math.max(y[k], floor) / s[k]))
            .toArray();
    return new SingularValueDecomposition(x).getSolver().solve(new ArrayRealVector(logs));
  }

  private static Optional<ExponentialFit> search(
      double[] y, double[] s, RealMatrix x, RealVector start) {
    RealVector theta;
    try {
      theta =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(TOLERANCE)
              .optimize(
                  new LeastSquaresBuilder()
                      .model(at -> values(s, x, at), at -> jacobian(s, x, at))
                      .target(y)
                      .start(start)
                      .maxIterations(MOST_STEPS)
                      .maxEvaluations(MOST_STEPS)
                      .build())
              .getPoint();
    } catch (MathIllegalStateException e) {
      // Another start may still converge.
      return Optional.empty();
    }
    double distance =
        new ArrayRealVector(y).getDistance(new ArrayRealVector(values(s, x, theta.toArray())));
    SingularValueDecomposition slopes =
        new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(jacobian(s, x, theta.toArray())));
    double variance = distance * distance / (y.length - theta.getDimension());
    return slopes.getConditionNumber() < WORST_CONDITION
        ? Optional.of(
            new ExponentialFit(
                theta, slopes.getCovariance(0).scalarMultiply(variance), distance * distance))
        : Optional.empty();
  }

  private static double[] values(double[] s, RealMatrix x, double[] theta) {
    double[] exponents = x.operate(theta);
    return IntStream.range(0, s.length)
        .mapToDouble(k -> s[k] * Math.exp(Math.min(exponents[k], LARGEST_EXPONENT)))
        .toArray();
  }

  private static double[][] jacobian(double[] s, RealMatrix x, double[] theta) {
    double[] values = values(s, x, theta);
    return IntStream.range(0, s.length)
        .mapToObj(k -> x.getRowVector(k).mapMultiply(values[k]).toArray())
        .toArray(double[][]::new);
  }

  /** The standard error of x′θ. */
  double errorAlong(RealVector x) {
    return Math.sqrt(Math.max(0, x.dotProduct(covariance.operate(x))));
  }
}
