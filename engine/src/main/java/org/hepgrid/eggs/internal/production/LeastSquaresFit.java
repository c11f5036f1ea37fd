package org.hepgrid.eggs.internal.production;

/**
 * Nonlinear least squares of each class's mean daily larval production on Ph·(t/tI)^−β. A class's t
 * is weighted by area and density; an empty class takes the age at its nominal size.
 *
 * <p>Fissel, Lo and Herrick 2011, eq. 1.
 */
final class LeastSquaresFit extends CurveFit {
  // Each class has three terms.
  private static final int PRODUCTION = 0;
  private static final int LARVA_DAYS = 1;
  private static final int NOMINAL_AGE = 2;
  private static final int PER_CLASS = 3;

  @Override
  double[] terms(StationCatch station) {
    double[] terms = new double[PER_CLASS * station.classes()];
    for (int c = 0; c < station.classes(); c++) {
      terms[PER_CLASS * c + PRODUCTION] = station.productionPer10m2PerDay[c];
      terms[PER_CLASS * c + LARVA_DAYS] = station.larvaDaysPer10m2[c];
      terms[PER_CLASS * c + NOMINAL_AGE] = station.nominalAgeDays[c];
    }
    return terms;
  }

  @Override
  MortalityCurve fit(PositiveMeans means) {
    return points(means, 1).fit();
  }

  @Override
  double hatchingPer10m2PerDay(PositiveMeans means, double beta) {
    return points(means, 1).hatchingPer10m2PerDay(beta);
  }

  static double relativeAge(PositiveMeans means, int c) {
    double ageDays =
        means.larvaePer10m2(c) > 0
            ? means.ofFit(PER_CLASS * c + LARVA_DAYS) / means.larvaePer10m2(c)
            : means.ofFit(PER_CLASS * c + NOMINAL_AGE);
    return ageDays / means.incubationDays();
  }

  static double production(PositiveMeans means, int c) {
    return means.ofFit(PER_CLASS * c + PRODUCTION);
  }

  /** The classes' means over the positive stations, times a factor. */
  static PowerLawPoints points(PositiveMeans means, double factor) {
    double[] relativeAges = new double[means.classes()];
    double[] production = new double[means.classes()];
    for (int c = 0; c < means.classes(); c++) {
      relativeAges[c] = relativeAge(means, c);
      production[c] = factor * production(means, c);
    }
    return new PowerLawPoints(relativeAges, production);
  }
}
