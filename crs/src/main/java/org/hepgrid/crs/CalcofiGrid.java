package org.hepgrid.crs;

import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Converts between the CalCOFI grid and WGS 84 by {@link CalcofiProjection}, with no shift. */
public final class CalcofiGrid {
  private static final CalcofiProjection PROJECTION = new CalcofiProjection();

  private CalcofiGrid() {}

  /**
   * Where a line and station lie.
   *
   * @throws IllegalArgumentException if that is beyond a pole or the 180th meridian
   */
  public static LonLat toLonLat(LineStation position) {
    ProjCoordinate point = new ProjCoordinate(position.line(), position.station());
    try {
      PROJECTION.inverseProject(point, point);
    } catch (Proj4jException e) {
      throw new IllegalArgumentException(
          "Line " + position.line() + ", station " + position.station() + " is off the grid.", e);
    }
    return new LonLat(point.x, point.y);
  }

  /**
   * The line and station of a position, unrounded.
   *
   * @throws IllegalArgumentException at a pole, or if the position is not in degrees
   */
  public static LineStation toLineStation(LonLat position) {
    Degrees.check(position);
    ProjCoordinate point = new ProjCoordinate(position.longitudeDeg(), position.latitudeDeg());
    try {
      PROJECTION.project(point, point);
    } catch (Proj4jException e) {
      throw new IllegalArgumentException(Degrees.describe(position) + " is off the grid.", e);
    }
    return new LineStation(point.x, point.y);
  }
}
