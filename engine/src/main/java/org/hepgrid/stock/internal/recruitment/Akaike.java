package org.hepgrid.stock.internal.recruitment;

/**
 * AIC = n·(ln(2π·RSS/n) + 1) + 2·(k + 1), for k coefficients and normal errors of unknown variance.
 *
 * <p>Fits that are exact but for rounding tie on their first term, so the simplest wins.
 *
 * <p>Fissel, Lo and Herrick 2011, section 2.4 and Table 5.
 */
final class Akaike {
  private static final double LEAST_VARIANCE = 1e-20;

  private Akaike() {}

  static double criterion(double sumOfSquares, int size, int coefficients) {
    double variance = Math.max(sumOfSquares / size, LEAST_VARIANCE);
    return size * (Math.log(2 * Math.PI * variance) + 1) + 2 * (coefficients + 1);
  }

  /** exp((best − own)/2): how likely a model is to lose the least information, against the best. */
  static double relativeLikelihood(double own, double best) {
    return Math.exp((best - own) / 2);
  }
}
