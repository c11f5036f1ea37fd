package org.hepgrid.stock.internal.synthesis;

/** Shares of one-year-olds, as logistic curves of the January-February temperature. */
final class Maturity {
  private Maturity() {}

  static double mature(double temperatureC) {
    return logistic(-33.40 + 2.44 * temperatureC);
  }

  static double spawning(double temperatureC) {
    return logistic(-17.51 + 1.21 * temperatureC);
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
