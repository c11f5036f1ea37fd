package org.hepgrid.eggs.internal.simulation;

/**
 * A simulated stock, whose egg production falls away from the mainland.
 *
 * @param reachKm the distance over which production falls by 1/e
 */
public record CoastalStock(double atShorePer10m2PerDay, double reachKm) {
  /** The eggs' mortality. */
  public static final double ALPHA_PER_DAY = 0.6;

  /** The larvae's mortality coefficient. */
  public static final double BETA = 1.9;

  /** The expected P0 at a distance from the mainland. */
  public double per10m2PerDay(double distanceKm) {
    return atShorePer10m2PerDay * Math.exp(-distanceKm / reachKm);
  }
}
