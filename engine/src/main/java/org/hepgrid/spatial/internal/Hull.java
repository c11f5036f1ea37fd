package org.hepgrid.spatial.internal;

import java.util.List;
import org.hepgrid.spatial.Position;
import org.locationtech.jts.algorithm.ConvexHull;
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
    StationPlane plane = StationPlane.of(stations);
    Geometry hull =
        new ConvexHull(plane.points(stations).toArray(Coordinate[]::new), new GeometryFactory())
            .getConvexHull();
    return plane.outline("the stations' hull", hull.buffer(1000 * marginKm, SIDES_PER_QUARTER));
  }
}
