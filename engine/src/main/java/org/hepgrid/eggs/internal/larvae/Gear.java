package org.hepgrid.eggs.internal.larvae;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of net loses. Catches are multiplied by the extrusion factors, as in Lo 1985; NOAA
 * SWFSC 2016, eq. 6 and 7, print a division, which would shrink the catch that they mean to
 * restore.
 *
 * @param larvalExtrusion a factor for each length class
 * @param avoided whether larvae dodge it, as they do an oblique tow and not a vertical one
 */
public record Gear(
    double eggExtrusion,
    List<Double> larvalExtrusion,
    boolean avoided,
    @Nullable OlderMesh olderMesh) {

  /** The egg factor of a mesh that was used up to and including some year. */
  public record OlderMesh(int lastYear, double eggExtrusion) {}

  /** The factor for eggs towed in a year. */
  public double eggExtrusionIn(int year) {
    return olderMesh != null && year <= olderMesh.lastYear ? olderMesh.eggExtrusion : eggExtrusion;
  }

  /** Whether its factors for larvae are known. */
  public boolean correctsLarvae() {
    return !larvalExtrusion.get(0).isNaN();
  }
}
