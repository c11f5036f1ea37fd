package org.hepgrid.eggs.internal.simulation;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hepgrid.estimate.internal.variance.ValueWithError;

/**
 * How a method did on a series of known truths. Errors are shares of the truth, and the first three
 * figures have their Monte Carlo standard errors. Figures in logarithms leave out estimates of
 * zero.
 *
 * @param seOverSd the root mean square of the reported standard errors ÷ the estimates' own spread
 * @param logError the root mean square of ln(estimate ÷ truth)
 * @param logSlope that of ln(estimate) on ln(truth), which is 1 if changes show in full; NaN if the
 *     truth never changes
 * @param fewCatchesShare of the surveys, those flagged for few catches
 */
public record MethodScore(
    int surveys,
    double meanTruth,
    double bias,
    double biasError,
    double rmse,
    double rmseError,
    double seOverSd,
    double logError,
    double logSlope,
    IntervalScore interval,
    IntervalScore lognormal,
    double fewCatchesShare) {

  // 2 ÷ 0.05, with which the score is least for the true 95% interval (Gneiting and Raftery 2007).
  private static final double MISS_PENALTY = 40;

  /** One survey's truth and its estimate, with the interval under test and the lognormal one. */
  public record Trial(
      double truth,
      double value,
      double standardError,
      ValueWithError.Interval interval,
      ValueWithError.Interval lognormal,
      boolean hasFewCatches) {}

  /**
   * How one kind of interval did.
   *
   * @param coverage the share that hold the truth; an estimate with none is a miss
   * @param score the mean of the width plus 40 times the distance by which it misses, in logarithms
   */
  public record IntervalScore(double coverage, double coverageError, double score) {}

  /**
   * Scores two estimates or more.
   *
   * @param run how many trials in a row may share their errors; 1 if each stands alone
   */
  public static MethodScore of(List<Trial> trials, int run) {
    SummaryStatistics errors = summary(trials, trial -> trial.value / trial.truth - 1);
    SummaryStatistics squares =
        summary(trials, trial -> Math.pow(trial.value / trial.truth - 1, 2));
    SimpleRegression inLogs = new SimpleRegression();
    trials.stream()
        .filter(trial -> trial.value > 0)
        .forEach(trial -> inLogs.addData(Math.log(trial.truth), Math.log(trial.value)));

    double rmse = Math.sqrt(squares.getMean());
    return new MethodScore(
        trials.size(),
        summary(trials, Trial::truth).getMean(),
        errors.getMean(),
        errorOfMean(trials, run, trial -> trial.value / trial.truth),
        rmse,
        errorOfMean(trials, run, trial -> Math.pow(trial.value / trial.truth - 1, 2)) / (2 * rmse),
        summary(trials, trial -> trial.standardError / trial.truth).getQuadraticMean()
            / errors.getStandardDeviation(),
        summary(trials, trial -> Math.log(trial.value / trial.truth)).getQuadraticMean(),
        inLogs.getSlope(),
        score(trials, Trial::interval),
        score(trials, Trial::lognormal),
        summary(trials, trial -> trial.hasFewCatches ? 1 : 0).getMean());
  }

  private static IntervalScore score(
      List<Trial> trials, Function<Trial, ValueWithError.Interval> intervalOf) {
    double coverage =
        summary(
                trials,
                trial ->
                    intervalOf.apply(trial).lower() <= trial.truth
                            && trial.truth <= intervalOf.apply(trial).upper()
                        ? 1
                        : 0)
            .getMean();
    return new IntervalScore(
        coverage,
        Math.sqrt(coverage * (1 - coverage) / trials.size()),
        summary(
                trials,
                trial -> {
                  double below = Math.log(intervalOf.apply(trial).lower() / trial.truth);
                  double above = Math.log(intervalOf.apply(trial).upper() / trial.truth);
                  return above - below + MISS_PENALTY * (Math.max(0, below) + Math.max(0, -above));
                })
            .getMean());
  }

  /** By the means of batches; NaN if there are under two. */
  private static double errorOfMean(List<Trial> trials, int run, ToDoubleFunction<Trial> figure) {
    SummaryStatistics batches = new SummaryStatistics();
    for (int end = run; end <= trials.size(); end += run) {
      batches.addValue(summary(trials.subList(end - run, end), figure).getMean());
    }
    return batches.getN() < 2
        ? Double.NaN
        : batches.getStandardDeviation() / Math.sqrt((double) trials.size() / run);
  }

  /** Of the trials for which the figure is finite. */
  private static SummaryStatistics summary(List<Trial> trials, ToDoubleFunction<Trial> figure) {
    SummaryStatistics summary = new SummaryStatistics();
    trials.stream().mapToDouble(figure).filter(Double::isFinite).forEachOrdered(summary::addValue);
    return summary;
  }
}
