package org.hepgrid.spatial.internal;

import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.notice.Location;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** An equal-area plane that suits some stations, on which an outline is drawn round them. */
record StationPlane(CoordinateSystem system) {
  static StationPlane of(List<Position> stations) {
    CoordinateSystem own = stations.get(0).system();
    return new StationPlane(own.isEqualArea() ? own : FrameBuilder.planeAround(centre(stations)));
  }

  /** Stations in metres. */
  List<Coordinate> points(List<Position> stations) {
    return stations.stream()
        .map(station -> station.on(system))
        .map(at -> new Coordinate(at.xM(), at.yM()))
        .toList();
  }

  /** Polygons that were drawn in metres. */
  PolygonSet outline(String name, Geometry metres) {
    double scale = system.metresPerUnit();
    return new PolygonSet(
        new Location(name, "", ""),
        system,
        IndexedPolygons.partsOf(
            Reprojection.map(metres, point -> new Coordinate(point.x / scale, point.y / scale))));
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
