package org.hepgrid.stock.internal.synthesis;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Standard errors by the delta method, from the covariance H⁻¹·V·H⁻¹. H = JᵀJ is the curvature of
 * the weighted likelihood, and V is the variance of its slope.
 *
 * <p>H⁻¹ alone would take an emphasis of 20 for 20 surveys a year. So in V each kind of data has
 * the variance that its residuals show, allowing for the freedom that the fit took from them; ages
 * have at least the multinomial's. What the data leave open gets a huge error.
 */
final class SandwichCovariance {
  // A parameter that nothing bears on has an error of 100 in its logarithm.
  private static final double RIDGE = 1e-4;

  private final LeastSquaresObjective objective;
  private final RealMatrix covariance;

  SandwichCovariance(LikelihoodMaximiser.Fit fit) {
    SynthesisLikelihood best = fit.best();
    objective = new LeastSquaresObjective(best, fit.free());
    double[] residuals = objective.residuals(objective.origin());
    RealMatrix slopes = LeastSquaresObjective.slopes(objective::residuals, objective.origin());
    RealMatrix ridge =
        MatrixUtils.createRealIdentityMatrix(fit.free().size()).scalarMultiply(RIDGE);
    RealMatrix inverse =
        new LUDecomposition(slopes.transpose().multiply(slopes).add(ridge))
            .getSolver()
            .getInverse();
    RealMatrix hat = slopes.multiply(inverse).multiply(slopes.transpose());
    RealMatrix noise = slopes.copy();
    int row = 0;
    for (AbundanceIndex index : AbundanceIndex.values()) {
      int count = best.of(index).deviations.length;
      int spent = index == AbundanceIndex.EPM ? 0 : 1;
      double least = best.model.emphasis().of(index);
      scale(noise, row, count, Math.max(least, variance(residuals, hat, row, count, spent)));
      row += count;
    }
    for (AgeSource source : AgeSource.values()) {
      int count = best.residuals(source).length;
      double shown = variance(residuals, hat, row, count, best.samples(source));
      scale(noise, row, count, Math.max(best.model.emphasis().of(source), shown));
      row += count;
    }
    int yearClasses = YearClassPrior.residuals(best.model, best.population.parameters).length;
    scale(noise, row, yearClasses, YearClassPrior.emphasis(best.model));
    covariance = inverse.multiply(slopes.transpose().multiply(noise).add(ridge)).multiply(inverse);
  }

  /** The coefficient of variation of each of some positive quantities. */
  double[] cv(Function<Population, double[]> quantities) {
    RealMatrix slopes =
        LeastSquaresObjective.slopes(
            point ->
                Arrays.stream(quantities.apply(objective.at(point).population))
                    .map(Math::log)
                    .toArray(),
            objective.origin());
    return IntStream.range(0, slopes.getRowDimension())
        .mapToObj(slopes::getRowVector)
        .mapToDouble(slope -> Math.sqrt(slope.dotProduct(covariance.operate(slope))))
        .toArray();
  }

  /** The coefficient of variation of a free parameter, by its place among them. */
  double cv(int place) {
    return Math.sqrt(covariance.getEntry(place, place));
  }

  private static double variance(
      double[] residuals, RealMatrix hat, int from, int count, long constraints) {
    double squares = 0;
    double freedom = (double) count - constraints;
    for (int row = from; row < from + count; row++) {
      squares += residuals[row] * residuals[row];
      freedom -= hat.getEntry(row, row);
    }
    return squares / Math.max(1, freedom);
  }

  private static void scale(RealMatrix matrix, int from, int count, double factor) {
    for (int row = from; row < from + count; row++) {
      matrix.setRowVector(row, matrix.getRowVector(row).mapMultiply(factor));
    }
  }
}
