package org.hepgrid.engine.internal.position;

import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** A position as it was logged: x east and y north in some system, and the same in degrees. */
public record Fix(CoordinateSystem system, double x, double y, LonLat lonLat) {
  /** The system of every layer that the engine gives. */
  public static final String WGS84 = "EPSG:4326";

  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  /** A position logged in degrees. */
  public static Fix of(LonLat lonLat) {
    return new Fix(CoordinateSystem.wgs84(), lonLat.longitudeDeg(), lonLat.latitudeDeg(), lonLat);
  }

  /** The position as a point in degrees. */
  public Point point() {
    return GEOMETRIES.createPoint(new Coordinate(lonLat.longitudeDeg(), lonLat.latitudeDeg()));
  }

  /** The position on a plane; as it stands, if it was logged on that plane. */
  public Metres on(CoordinateSystem plane) {
    if (system.equals(plane)) {
      return new Metres(x * plane.metresPerUnit(), y * plane.metresPerUnit());
    }
    return plane.fromLonLat(lonLat);
  }
}
