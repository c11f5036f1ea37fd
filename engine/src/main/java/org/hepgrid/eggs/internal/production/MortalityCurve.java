package org.hepgrid.eggs.internal.production;

/**
 * Daily larval production at age t: Ph·(t/tI)^−β. β is positive for a falling curve.
 *
 * <p>Fissel, Lo and Herrick 2011, eq. 1.
 *
 * @param hatchingPer10m2PerDay Ph
 * @param atBound whether β stopped at the edge of the range that its fit allows
 */
public record MortalityCurve(double hatchingPer10m2PerDay, double beta, boolean atBound) {

  /** ∫(t/tI)^−β dt between two ages: the standing stock of larvae when Ph is 1. */
  public static double stockDays(
      double fromDays, double toDays, double incubationDays, double beta) {
    double logSpan = Math.log(toDays / fromDays);
    return fromDays
        * Math.pow(fromDays / incubationDays, -beta)
        * logSpan
        * EggMortality.meanGrowth((1 - beta) * logSpan);
  }
}
