package org.hepgrid.engine.internal.source;

import org.hepgrid.crs.LonLat;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** The coordinate system of the layers that the engine gives. */
public final class DegreeLayers {
  /** WGS 84 longitude and latitude. */
  public static final String CRS = "EPSG:4326";

  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private DegreeLayers() {}

  /** A position as a point of such a layer. */
  public static Point point(LonLat position) {
    return GEOMETRIES.createPoint(new Coordinate(position.longitudeDeg(), position.latitudeDeg()));
  }
}
