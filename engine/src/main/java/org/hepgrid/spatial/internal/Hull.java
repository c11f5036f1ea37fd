package org.hepgrid.spatial.internal;

import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.Location;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** A frame for a survey that has none: the convex hull of its stations, grown by a margin. */
public final class Hull {
  private static final int SIDES_PER_QUARTER = 64;

  private Hull() {}

  /** The outline. */
  public static PolygonSet around(List<Position> stations, double marginKm) {
    return FrameBuilder.projecting(() -> outline(stations, marginKm));
  }

  private static PolygonSet outline(List<Position> stations, double marginKm) {
    CoordinateSystem own = stations.get(0).system();
    CoordinateSystem plane = own.isEqualArea() ? own : FrameBuilder.planeAround(centre(stations));
    Coordinate[] points = new Coordinate[stations.size()];
    for (int k = 0; k < points.length; k++) {
      Metres at = stations.get(k).on(plane);
      points[k] = new Coordinate(at.xM() / plane.metresPerUnit(), at.yM() / plane.metresPerUnit());
    }
    Geometry hull = new GeometryFactory().createMultiPointFromCoords(points).convexHull();
    return new PolygonSet(
        new Location("the stations' hull", "", ""),
        plane,
        IndexedPolygons.partsOf(
            hull.buffer(1000 * marginKm / plane.metresPerUnit(), SIDES_PER_QUARTER)));
  }

  /** The mean direction from the Earth's centre, which the 180th meridian does not disturb. */
  private static LonLat centre(List<Position> stations) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (Position station : stations) {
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
