package org.hepgrid.engine.internal.nets;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.hepgrid.engine.internal.position.Place;

/**
 * When and where a net fished, and what turns its counts into densities.
 *
 * @param proportionSorted above 0 and at most 1
 */
public record Haul(long epochSecond, Place place, double haulFactor, double proportionSorted) {

  /** A count as a density, by NOAA SWFSC 2016, eq. 2 and 3. */
  public double per10m2(double count) {
    return count * haulFactor / proportionSorted;
  }

  /** The time at a fixed offset from UTC. */
  public LocalDateTime localTime(ZoneOffset offset) {
    return LocalDateTime.ofEpochSecond(epochSecond, 0, offset);
  }
}
