package org.hepgrid.eggs.internal.production;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots to nearly full precision, since the jackknife multiplies any error by the stations. */
final class Roots {
  private static final double ACCURACY = 1e-14;
  private static final int MOST_EVALUATIONS = 2000;

  private Roots() {}

  /** The root of a function that changes sign between two points. */
  static double between(UnivariateFunction function, double low, double high) {
    return new BrentSolver(ACCURACY, ACCURACY, 0).solve(MOST_EVALUATIONS, function, low, high);
  }
}
