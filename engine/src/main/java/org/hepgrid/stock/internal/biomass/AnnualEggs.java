package org.hepgrid.stock.internal.biomass;

import java.util.Set;

/**
 * One year's egg production.
 *
 * @param p0 the mean over the area, in eggs per 10 m² per day
 * @param p0Error its standard error; NaN if it has none
 * @param flags the codes that came with the estimate, which may be the user's own
 */
public record AnnualEggs(int year, double p0, double p0Error, double areaKm2, Set<String> flags) {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;

  /** Over the whole area. */
  public double eggsPerDay() {
    return TENS_OF_M2_PER_KM2 * areaKm2 * p0;
  }

  /** The standard error of that; NaN if there is none. */
  public double errorPerDay() {
    return TENS_OF_M2_PER_KM2 * areaKm2 * p0Error;
  }
}
