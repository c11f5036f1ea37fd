package org.hepgrid.eggs.internal.production;

import java.util.function.IntToDoubleFunction;
import org.hepgrid.estimate.internal.variance.WeightedSums;

/**
 * Weighted means over the positive stations: those with an egg, or a larva in some class. The
 * others add nothing but their weight, so all their terms are zero.
 */
record PositiveMeans(WeightedSums sums, int classes) {
  private static final int POSITIVE = 0;
  private static final int EGGS = 1;
  private static final int INCUBATION = 2;
  private static final int HAS_LARVAE = 3;
  private static final int YOLK_SAC_AGE = 4;
  private static final int HATCHING_FROM_TOTALS = 5;
  // Then the density of each class, and then the fit's own terms.
  private static final int FIRST_CLASS = 6;

  /** What a station adds to the sums. */
  static double[] terms(StationCatch station, double[] fitTerms) {
    double[] terms = new double[FIRST_CLASS + station.classes() + fitTerms.length];
    if (station.eggsPer10m2 > 0 || station.hasLarvae()) {
      terms[POSITIVE] = 1;
      terms[EGGS] = station.eggsPer10m2;
      terms[INCUBATION] = station.incubationDays;
      terms[HAS_LARVAE] = station.hasLarvae() ? 1 : 0;
      terms[YOLK_SAC_AGE] = station.classes() > 0 ? station.nominalAgeDays[0] : 0;
      terms[HATCHING_FROM_TOTALS] = station.hatchingFromTotals;
      System.arraycopy(station.larvaePer10m2, 0, terms, FIRST_CLASS, station.classes());
      System.arraycopy(fitTerms, 0, terms, FIRST_CLASS + station.classes(), fitTerms.length);
    }
    return terms;
  }

  /** A station's eggs over the frame's mean; 0 if there are none. */
  double eggsOverMean(IntToDoubleFunction termOfStation) {
    return sums.stationsWith(EGGS) > 0 ? termOfStation.applyAsDouble(EGGS) / sums.mean(EGGS) : 0;
  }

  /** Its larvae, likewise. */
  double larvaeOverMean(IntToDoubleFunction termOfStation) {
    double own = 0;
    double mean = 0;
    for (int term = HATCHING_FROM_TOTALS; term < FIRST_CLASS + classes; term++) {
      own += termOfStation.applyAsDouble(term);
      mean += sums.mean(term);
    }
    return mean > 0 ? own / mean : 0;
  }

  int positiveStations() {
    return sums.stationsWith(POSITIVE);
  }

  /** The positive stations' share of the frame. */
  double positiveShare() {
    return sums.mean(POSITIVE);
  }

  int stationsWithLarvae() {
    return sums.stationsWith(HAS_LARVAE);
  }

  int classesWithLarvae() {
    int count = 0;
    for (int c = 0; c < classes; c++) {
      count += sums.stationsWith(FIRST_CLASS + c) > 0 ? 1 : 0;
    }
    return count;
  }

  double eggsPer10m2() {
    return mean(EGGS);
  }

  double incubationDays() {
    return mean(INCUBATION);
  }

  /** The age at the first class's nominal size. */
  double yolkSacAgeDays() {
    return mean(YOLK_SAC_AGE);
  }

  double hatchingFromTotals() {
    return mean(HATCHING_FROM_TOTALS);
  }

  double larvaePer10m2(int lengthClass) {
    return mean(FIRST_CLASS + lengthClass);
  }

  /** The mean of one of {@link CurveFit#terms}. */
  double ofFit(int term) {
    return mean(FIRST_CLASS + classes + term);
  }

  private double mean(int term) {
    return sums.mean(term) / positiveShare();
  }
}
