package org.hepgrid.spatial.internal;

import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Where a frame lies, in degrees. Across 180°, west is greater than east. */
public record FrameExtent(double westDeg, double eastDeg, double southDeg, double northDeg) {
  // A shoreline's every vertex would cost time and change nothing that is printed.
  private static final double STEP_SHARE_OF_SIZE = 5e-4;
  private static final double ROUND_THE_WORLD_DEG = 350;

  /** The extent of the vertices of a frame's edge. */
  public static FrameExtent of(PlanarFrame frame) {
    double stepM = STEP_SHARE_OF_SIZE * frame.region().size();
    Envelope plain = new Envelope();
    Envelope fromGreenwichEast = new Envelope();
    Coordinate last = null;
    for (Coordinate vertex : frame.region().polygons().getCoordinates()) {
      if (last == null || last.distance(vertex) > stepM) {
        last = vertex;
        LonLat at = FrameBuilder.projecting(() -> frame.inDegrees(new Metres(vertex.x, vertex.y)));
        double longitudeDeg = Math.IEEEremainder(at.longitudeDeg(), 360);
        plain.expandToInclude(longitudeDeg, at.latitudeDeg());
        fromGreenwichEast.expandToInclude((longitudeDeg + 360) % 360, at.latitudeDeg());
      }
    }
    Envelope box = fromGreenwichEast.getWidth() < plain.getWidth() - 1 ? fromGreenwichEast : plain;
    if (box.getWidth() > ROUND_THE_WORLD_DEG) {
      return new FrameExtent(
          -180,
          180,
          holdsPole(frame, -90) ? -90 : box.getMinY(),
          holdsPole(frame, 90) ? 90 : box.getMaxY());
    }
    return new FrameExtent(
        Math.IEEEremainder(box.getMinX(), 360),
        Math.IEEEremainder(box.getMaxX(), 360),
        box.getMinY(),
        box.getMaxY());
  }

  private static boolean holdsPole(PlanarFrame frame, double latitudeDeg) {
    try {
      return frame.covers(frame.plane().fromLonLat(new LonLat(0, latitudeDeg)));
    } catch (IllegalArgumentException offThePlane) {
      return false;
    }
  }
}
