package org.hepgrid.eggs.internal.simulation;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hepgrid.estimate.internal.variance.ValueWithError;

/**
 * How a method did on many surveys of one truth. Errors are shares of the truth, and each figure
 * has its Monte Carlo standard error.
 *
 * @param coverage the share of 95% intervals that hold the truth; an estimate with none is a miss
 * @param seOverSd the root mean square of the reported standard errors ÷ the estimates' own spread
 */
public record MethodScore(
    double bias,
    double biasError,
    double rmse,
    double rmseError,
    double coverage,
    double coverageError,
    double seOverSd) {

  /** Scores two estimates or more. */
  public static MethodScore of(List<ValueWithError> estimates, double truth) {
    SummaryStatistics errors = new SummaryStatistics();
    SummaryStatistics squares = new SummaryStatistics();
    SummaryStatistics reported = new SummaryStatistics();
    int covered = 0;
    for (ValueWithError estimate : estimates) {
      double error = estimate.value() / truth - 1;
      errors.addValue(error);
      squares.addValue(error * error);
      if (!Double.isNaN(estimate.standardError())) {
        reported.addValue(estimate.standardError() / truth);
      }
      ValueWithError.Interval interval = estimate.lognormalInterval();
      covered += interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
    }
    double rootN = Math.sqrt(estimates.size());
    double rmse = Math.sqrt(squares.getMean());
    double coverage = (double) covered / estimates.size();
    return new MethodScore(
        errors.getMean(),
        errors.getStandardDeviation() / rootN,
        rmse,
        squares.getStandardDeviation() / rootN / (2 * rmse),
        coverage,
        Math.sqrt(coverage * (1 - coverage)) / rootN,
        reported.getQuadraticMean() / errors.getStandardDeviation());
  }
}
