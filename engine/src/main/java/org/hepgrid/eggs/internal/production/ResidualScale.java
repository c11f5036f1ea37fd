package org.hepgrid.eggs.internal.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How large the mortality curves' residuals run: |ε| = θ0 + θ1·age + θ2·year + θ3·[2005 or 2006],
 * fitted again without the outliers of a first fit. A term that the series cannot tell from the
 * others does no harm, since only the fitted values are used.
 *
 * <p>Fissel, Lo and Herrick 2011, eq. B2 and B4.
 */
final class ResidualScale {
  private static final double OUTLIER_Z = 6;
  private static final double TRIMMED_SHARE = 0.01;

  /** One class's residual in one year. */
  record Residual(int year, double ageDays, double value) {}

  private final double meanYear;
  private final RealVector coefficients;

  ResidualScale(List<Residual> residuals) {
    meanYear = residuals.stream().mapToInt(Residual::year).average().orElseThrow();
    RealVector first = regress(residuals);
    ToDoubleFunction<Residual> misfit =
        one -> Math.abs(one.value) - first.dotProduct(predictors(one));
    double[] sorted = residuals.stream().mapToDouble(misfit).sorted().toArray();
    int trimmed = (int) (TRIMMED_SHARE * sorted.length);
    SummaryStatistics middle = new SummaryStatistics();
    Arrays.stream(sorted, trimmed, sorted.length - trimmed).forEach(middle::addValue);
    List<Residual> kept = new ArrayList<>(residuals);
    kept.removeIf(
        one ->
            misfit.applyAsDouble(one) - middle.getMean()
                > OUTLIER_Z * middle.getStandardDeviation());
    coefficients = regress(kept);
  }

  /** |ω̂|, the size expected of a residual of that year and age. */
  double of(Residual residual) {
    return Math.abs(coefficients.dotProduct(predictors(residual)));
  }

  private RealVector regress(List<Residual> residuals) {
    double[][] design =
        residuals.stream().map(one -> predictors(one).toArray()).toArray(double[][]::new);
    double[] sizes =
        IntStream.range(0, design.length)
            .mapToDouble(k -> Math.abs(residuals.get(k).value))
            .toArray();
    return new SingularValueDecomposition(new Array2DRowRealMatrix(design, false))
        .getSolver()
        .solve(new ArrayRealVector(sizes, false));
  }

  private RealVector predictors(Residual one) {
    return new ArrayRealVector(
        new double[] {
          1, one.ageDays, one.year - meanYear, one.year == 2005 || one.year == 2006 ? 1 : 0
        },
        false);
  }
}
