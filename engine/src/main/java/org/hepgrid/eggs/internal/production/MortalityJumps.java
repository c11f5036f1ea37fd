package org.hepgrid.eggs.internal.production;

import java.util.List;

/**
 * How far a survey's own egg mortality strays from the pooled one. It shows as eggs and larvae that
 * disagree by more than their stations' scatter explains.
 *
 * @param logLossSd the standard deviation of α·tI about its pooled value
 */
record MortalityJumps(double logLossSd) {
  // Jumps of this size, 0.15 a day over three days, are lost in the scatter of real catches.
  private static final double LEAST_LOG_LOSS_SD = 0.45;

  // Where nearly every survey lacks eggs or larvae, the disagreement would be infinite.
  private static final double MOST_DISAGREEMENT = 0.9;

  /**
   * One survey's (e − l) ÷ (e + l), with e and l the P0 of its eggs and of its larvae.
   *
   * @param samplingVariance what its stations' scatter gives that figure
   * @param logLoss its pooled α·tI
   */
  record Disagreement(double value, double samplingVariance, double logLoss) {}

  /** By the method of moments, over a whole series. */
  static MortalityJumps of(List<Disagreement> series) {
    double excess = 0;
    double room = 0;
    double response = 0;
    for (Disagreement survey : series) {
      double sampling = Math.min(1, survey.samplingVariance);
      excess += survey.value * survey.value - sampling;
      room += 1 - sampling;
      response += (1 - ageShare(survey.logLoss)) / series.size();
    }
    double beyondScatter = excess > 0 ? Math.min(MOST_DISAGREEMENT, Math.sqrt(excess / room)) : 0;
    double logRatioSd = Math.log((1 + beyondScatter) / (1 - beyondScatter));
    return new MortalityJumps(
        Math.max(LEAST_LOG_LOSS_SD, series.isEmpty() ? 0 : logRatioSd / response));
  }

  /** The standard error in ln P0 from a jump, and from the error of the pooled α·tI itself. */
  double logError(double logLoss, double logLossVariance) {
    double response =
        PooledMortality.EGGS_SHARE * ageShare(logLoss) + 1 - PooledMortality.EGGS_SHARE;
    return response * Math.sqrt(logLossSd * logLossSd + logLossVariance);
  }

  private static double ageShare(double logLoss) {
    return EggMortality.meanAgeShare(logLoss, Math.expm1(logLoss));
  }
}
