package org.hepgrid.spatial;

import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.DataException;
import org.hepgrid.spatial.internal.DegreeChecks;

/**
 * A position as it was logged, and the same in WGS 84.
 *
 * @param x east, in the system's unit
 * @param y north
 */
public record Position(CoordinateSystem system, double x, double y, LonLat lonLat) {
  /** A position in WGS 84. */
  public static Position of(LonLat lonLat) {
    return new Position(
        CoordinateSystem.wgs84(), lonLat.longitudeDeg(), lonLat.latitudeDeg(), lonLat);
  }

  /**
   * A position in any system.
   *
   * @throws DataException if the numbers cannot be a position in it
   */
  public static Position of(double x, double y, CoordinateSystem system) {
    if (!Double.isFinite(x + y)) {
      throw new DataException("position_not_finite", "a position needs two finite numbers");
    }
    if (system.isGeographic()) {
      DegreeChecks.require(x, y);
    }
    try {
      LonLat lonLat = system.toLonLat(x, y);
      double wrappedDeg = Math.IEEEremainder(lonLat.longitudeDeg(), 360);
      return new Position(system, x, y, new LonLat(wrappedDeg, lonLat.latitudeDeg()));
    } catch (IllegalArgumentException e) {
      throw new DataException("position_off_projection", "{cause}", String.valueOf(e.getMessage()));
    }
  }

  /** The position on a plane; as it stands, if it was logged on that plane. */
  public Metres on(CoordinateSystem plane) {
    if (system.equals(plane)) {
      return new Metres(x * plane.metresPerUnit(), y * plane.metresPerUnit());
    }
    return plane.fromLonLat(lonLat);
  }
}
