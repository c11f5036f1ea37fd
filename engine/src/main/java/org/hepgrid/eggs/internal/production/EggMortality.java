package org.hepgrid.eggs.internal.production;

/**
 * Eggs die at a constant rate α until they hatch, so their standing stock m obeys m/Ph = (exp(α·tI)
 * − 1)/α, and m/Ph = tI at α = 0.
 *
 * <p>NOAA SWFSC 2016, eq. 14, with the "− 1" that its print lacks.
 */
public final class EggMortality {
  private EggMortality() {}

  /** α per day, for m and Ph above zero. It is negative when there are fewer eggs than hatch. */
  public static double solve(
      double eggsPer10m2, double hatchingPer10m2PerDay, double incubationDays) {
    double ratio = eggsPer10m2 / (hatchingPer10m2PerDay * incubationDays);
    double logRatio = Math.log(ratio);
    // With z = α·tI: exp(z/2) ≤ (exp(z) − 1)/z, which is at most exp(z) above 0 and 1/|z| below.
    double lowest = ratio >= 1 ? -1 : -2 / ratio;
    double highest = 2 * logRatio + 1;
    return Roots.between(z -> logMeanGrowth(z) - logRatio, lowest, highest) / incubationDays;
  }

  /** The standing stock of eggs when P0 is 1: (1 − exp(−α·tI))/α. */
  public static double stockDays(double alphaPerDay, double incubationDays) {
    return incubationDays * meanGrowth(-alphaPerDay * incubationDays);
  }

  /** The mean age of the standing stock as a share of tI, for z = α·tI and exp(z) − 1. */
  static double meanAgeShare(double z, double growth) {
    return Math.abs(z) < 1e-4 ? 0.5 - z / 12 : 1 / z - 1 / growth;
  }

  /** (exp(z) − 1)/z, the mean of exp between 0 and z. */
  static double meanGrowth(double z) {
    return z == 0 ? 1 : Math.expm1(z) / z;
  }

  private static double logMeanGrowth(double z) {
    return z > 0 ? z + Math.log(meanGrowth(-z)) : Math.log(meanGrowth(z));
  }
}
