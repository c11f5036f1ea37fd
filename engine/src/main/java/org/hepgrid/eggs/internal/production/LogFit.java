package org.hepgrid.eggs.internal.production;

/**
 * Weighted least squares of ln(daily larval production) on ln(t/tI), with a point for each station
 * and class that has larvae. Empty classes give no point, which flattens β.
 *
 * <p>NOAA SWFSC 2016, eq. 13, with the logarithm of t/tI that its print lacks.
 */
final class LogFit extends CurveFit {
  private static final int POINTS = 0;
  private static final int X = 1;
  private static final int Y = 2;
  private static final int XX = 3;
  private static final int XY = 4;

  @Override
  double[] terms(StationCatch station) {
    double[] terms = new double[XY + 1];
    for (int c = 0; c < station.classes(); c++) {
      if (station.larvaePer10m2[c] > 0) {
        double x = Math.log(station.relativeAge(c));
        double y = Math.log(station.productionPer10m2PerDay[c]);
        terms[POINTS] += 1;
        terms[X] += x;
        terms[Y] += y;
        terms[XX] += x * x;
        terms[XY] += x * y;
      }
    }
    return terms;
  }

  @Override
  MortalityCurve fit(PositiveMeans means) {
    double covariance = mean(means, XY) - mean(means, X) * mean(means, Y);
    double variance = mean(means, XX) - mean(means, X) * mean(means, X);
    double beta = -covariance / variance;
    return new MortalityCurve(hatchingPer10m2PerDay(means, beta), beta, false);
  }

  @Override
  double hatchingPer10m2PerDay(PositiveMeans means, double beta) {
    return Math.exp(mean(means, Y) + beta * mean(means, X));
  }

  private static double mean(PositiveMeans means, int term) {
    return means.ofFit(term) / means.ofFit(POINTS);
  }
}
