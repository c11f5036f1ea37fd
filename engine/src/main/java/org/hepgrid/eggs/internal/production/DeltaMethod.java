package org.hepgrid.eggs.internal.production;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hepgrid.estimate.internal.variance.ValueWithError;
import org.hepgrid.notice.internal.Journal;

/**
 * The delta method of Lo 1985's appendix. With m the stock, P the production at the stage's end t,
 * q = m/P and h(α) = (exp(αt) − 1)/α:
 *
 * <pre>
 * var α  = [var m + q² var P − 2q cov(m, P)] ÷ (P·h′(α))²
 * var P0 = exp(2αt)·[t²P² var α + var P + 2tP cov(P, α)]
 * </pre>
 *
 * She takes both covariances "from the time series". Raw covariances between years would make most
 * variances negative, so each is the series' correlation × the survey's own standard errors.
 *
 * <p>A stratum of one station has no variance of its own, so such a survey is left to the
 * jackknife.
 */
public record DeltaMethod() implements CurveVariance {

  /** A survey's egg stage over the whole frame, with the standard errors of m and P. */
  record Inputs(EggStage stage, double stockError, double endError) {}

  /** The standard errors of α and of P0. */
  record Errors(double alpha, double spawning) {}

  @Override
  public String name() {
    return "delta";
  }

  @Override
  public List<Optional<Spread>> of(List<SurveyCatch> series, Journal journal) {
    List<EggStage> stages = series.stream().flatMap(survey -> survey.ownStage().stream()).toList();
    if (stages.size() < 3) {
      journal.notice(
          "delta_without_correlations",
          "With under three surveys, the delta method takes its two correlations as zero.");
    }
    double stockWithEnd = correlation(stages, EggStage::stockPer10m2);
    double alphaWithEnd = correlation(stages, EggStage::alphaPerDay);
    List<String> lone =
        series.stream()
            .filter(survey -> survey.ownStage().isPresent() && survey.sample().hasStratumOfOne())
            .map(SurveyCatch::id)
            .toList();
    if (!lone.isEmpty()) {
      journal.notice(
          "delta_stratum_of_one",
          "A stratum with one station gives the delta method no variance, so the jackknife stands in for: {surveys}.",
          lone);
    }
    return series.stream()
        .map(
            survey ->
                survey
                    .ownStage()
                    .filter(stage -> !survey.sample().hasStratumOfOne())
                    .map(stage -> spread(survey, stage, stockWithEnd, alphaWithEnd)))
        .toList();
  }

  static Errors errors(Inputs inputs, double stockWithEnd, double alphaWithEnd) {
    EggStage stage = inputs.stage;
    double end = stage.endPer10m2PerDay();
    double days = stage.days();
    double z = stage.alphaPerDay() * days;
    double slope =
        days * days * (Math.abs(z) < 1e-4 ? 0.5 + z / 3 : (Math.exp(z) * (z - 1) + 1) / (z * z));
    double alphaError =
        errorOfSum(inputs.stockError, stage.stockPer10m2() / end * inputs.endError, -stockWithEnd)
            / (end * slope);
    return new Errors(
        alphaError,
        Math.exp(z) * errorOfSum(days * end * alphaError, inputs.endError, alphaWithEnd));
  }

  private static Spread spread(
      SurveyCatch survey, EggStage stage, double stockWithEnd, double alphaWithEnd) {
    double stockError = survey.stockError();
    ValueWithError hatching;
    ValueWithError beta = ValueWithError.of(Double.NaN, Double.NaN);
    double endError;
    if (survey.isMeasured()) {
      PowerLawPoints points = survey.classPoints();
      MortalityCurve curve = points.fit();
      hatching = ValueWithError.of(curve.hatchingPer10m2PerDay(), points.errorAt(1, curve));
      beta = ValueWithError.of(curve.beta(), points.betaError(curve));
      endError = points.errorAt(stage.days() / survey.incubationDays(), curve);
    } else {
      endError = survey.hatchingFromTotalsError();
      hatching = ValueWithError.of(stage.endPer10m2PerDay(), endError);
    }
    Errors errors = errors(new Inputs(stage, stockError, endError), stockWithEnd, alphaWithEnd);
    return new Spread(
        errors.spawning,
        ValueWithError.of(stage.spawningPer10m2PerDay(stage.alphaPerDay()), errors.spawning)
            .lognormalInterval(),
        hatching.lognormalInterval(),
        ValueWithError.of(stage.alphaPerDay(), errors.alpha).symmetricInterval(),
        beta.symmetricInterval(),
        new StageErrors(stockError, endError, stockWithEnd));
  }

  private static double errorOfSum(double first, double second, double correlation) {
    return new StageErrors(first, second, correlation).errorOf(1, 1);
  }

  private static double correlation(List<EggStage> stages, ToDoubleFunction<EggStage> withEnd) {
    SimpleRegression pairs = new SimpleRegression();
    stages.forEach(stage -> pairs.addData(stage.endPer10m2PerDay(), withEnd.applyAsDouble(stage)));
    return stages.size() < 3 || Double.isNaN(pairs.getR()) ? 0 : pairs.getR();
  }
}
