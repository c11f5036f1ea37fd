package org.hepgrid.eggs.internal.simulation;

/**
 * A simulated stock at the time of one survey. Its egg production falls away from the mainland.
 *
 * @param reachKm the distance over which production falls by 1/e
 * @param isClumped whether eggs and larvae each lie in clumps of their own, as real ones do
 */
public record CoastalStock(
    double atShorePer10m2PerDay, double reachKm, double alphaPerDay, boolean isClumped) {
  /** The eggs' mortality in a smooth stock. */
  public static final double ALPHA_PER_DAY = 0.6;

  /** The larvae's mortality coefficient. */
  public static final double BETA = 1.9;

  /** The expected P0 at a distance from the mainland. */
  public double per10m2PerDay(double distanceKm) {
    return atShorePer10m2PerDay * Math.exp(-distanceKm / reachKm);
  }
}
