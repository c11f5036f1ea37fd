package org.hepgrid.eggs.internal.production;

/**
 * Poisson quasi-likelihood: the mean density of each class, zeros included, against Ph·∫(t/tI)^−β
 * dt between the mean ages at its edges. β stays between 0 and 6.
 */
final class PoissonFit extends CurveFit {
  private static final double MOST_BETA = 6;

  @Override
  double[] terms(StationCatch station) {
    return station.edgeAgeDays;
  }

  @Override
  MortalityCurve fit(PositiveMeans means) {
    double atZero = score(means, 0);
    boolean atBound = atZero <= 0 || score(means, MOST_BETA) >= 0;
    double beta =
        atBound
            ? (atZero <= 0 ? 0 : MOST_BETA)
            : Roots.between(trial -> score(means, trial), 0, MOST_BETA);
    return new MortalityCurve(hatchingPer10m2PerDay(means, beta), beta, atBound);
  }

  @Override
  double hatchingPer10m2PerDay(PositiveMeans means, double beta) {
    double larvaePer10m2 = 0;
    for (int c = 0; c < means.classes(); c++) {
      larvaePer10m2 += means.larvaePer10m2(c);
    }
    return larvaePer10m2
        / MortalityCurve.stockDays(
            means.ofFit(0), means.ofFit(means.classes()), means.incubationDays(), beta);
  }

  /** The slope in β of the quasi-likelihood, with Ph at its best for that β. */
  private static double score(PositiveMeans means, double beta) {
    double overall = meanLogAge(means.ofFit(0), means.ofFit(means.classes()), beta);
    double score = 0;
    for (int c = 0; c < means.classes(); c++) {
      score +=
          means.larvaePer10m2(c) * (overall - meanLogAge(means.ofFit(c), means.ofFit(c + 1), beta));
    }
    return score;
  }

  /** The mean of ln t among the larvae between two ages, when their numbers fall as t^−β. */
  private static double meanLogAge(double fromDays, double toDays, double beta) {
    double logSpan = Math.log(toDays / fromDays);
    double z = (1 - beta) * logSpan;
    // Near z = 0 the two fractions cancel, and their series takes over.
    double share = Math.abs(z) < 1e-3 ? 0.5 + z / 12 : -1 / Math.expm1(-z) - 1 / z;
    return Math.log(fromDays) + share * logSpan;
  }
}
