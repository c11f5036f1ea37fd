package org.hepgrid.eggs.internal.production;

import org.hepgrid.eggs.LarvalFit;

/** A way to fit the larval mortality curve to a survey. */
abstract class CurveFit {
  static CurveFit of(LarvalFit fit) {
    return switch (fit) {
      case LOG -> new LogFit();
      case POISSON -> new PoissonFit();
      case NLS -> new LeastSquaresFit();
    };
  }

  /** What the fit needs from a station, beyond what {@link PositiveMeans} always has. */
  abstract double[] terms(StationCatch station);

  /** Ph and β, from larvae in two classes or more. */
  abstract MortalityCurve fit(PositiveMeans means);

  /** Ph alone, for a β that is given. */
  abstract double hatchingPer10m2PerDay(PositiveMeans means, double beta);
}
