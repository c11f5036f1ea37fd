package org.hepgrid.stock.internal.biomass;

import java.util.Set;

/**
 * One year's egg production.
 *
 * @param eggsPerDay over the whole area
 * @param errorPerDay its standard error; NaN if it has none
 * @param flags the codes that came with the estimate, which may be the user's own
 */
public record AnnualEggs(int year, double eggsPerDay, double errorPerDay, Set<String> flags) {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;

  /** From a mean and its error, in eggs per 10 m² per day. */
  public static AnnualEggs over(
      double areaKm2, int year, double p0, double error, Set<String> flags) {
    double units = TENS_OF_M2_PER_KM2 * areaKm2;
    return new AnnualEggs(year, units * p0, units * error, flags);
  }
}
