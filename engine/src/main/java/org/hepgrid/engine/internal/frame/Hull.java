package org.hepgrid.engine.internal.frame;

import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.tessellation.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A frame for a survey that has none: the convex hull of its stations, grown by a margin. */
final class Hull {
  private static final int SIDES_PER_QUARTER = 64;

  private Hull() {}

  static PolygonLayer around(List<Fix> stations, double marginKm) {
    CoordinateSystem own = stations.get(0).system();
    CoordinateSystem plane = own.isEqualArea() ? own : Frames.planeAround(centre(stations));
    Coordinate[] points = new Coordinate[stations.size()];
    for (int k = 0; k < points.length; k++) {
      Metres at = stations.get(k).on(plane);
      points[k] = new Coordinate(at.xM() / plane.metresPerUnit(), at.yM() / plane.metresPerUnit());
    }
    Geometry hull = new GeometryFactory().createMultiPointFromCoords(points).convexHull();
    return new PolygonLayer(
        "the stations' hull",
        plane,
        Region.partsOf(hull.buffer(1000 * marginKm / plane.metresPerUnit(), SIDES_PER_QUARTER)));
  }

  /** The mean direction from the Earth's centre, which the 180th meridian does not disturb. */
  private static LonLat centre(List<Fix> stations) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (Fix station : stations) {
      double longitude = Math.toRadians(station.lonLat().longitudeDeg());
      double latitude = Math.toRadians(station.lonLat().latitudeDeg());
      x += Math.cos(latitude) * Math.cos(longitude);
      y += Math.cos(latitude) * Math.sin(longitude);
      z += Math.sin(latitude);
    }
    // Rounded, so that the order of the rows cannot move the projection.
    return new LonLat(hundredths(Math.atan2(y, x)), hundredths(Math.atan2(z, Math.hypot(x, y))));
  }

  private static double hundredths(double radians) {
    return Math.rint(100 * Math.toDegrees(radians)) / 100;
  }
}
