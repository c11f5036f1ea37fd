package org.hepgrid.report.internal.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Finds the part of a frame's outline that is not coast. A heavy line would blot a ragged coast.
 */
final class SeawardEdge {
  /** Corners that are nearer than this on the page are the same corner. */
  private static final double STEP_PT = 0.02;

  private final View view;
  private final Set<Long> coast = new HashSet<>();

  SeawardEdge(View view, List<Geometry> land, Envelope frames) {
    this.view = view;
    for (Geometry piece : land) {
      for (Coordinate corner : piece.getCoordinates()) {
        if (frames.contains(corner)) {
          coast.add(key(view.at(corner)));
        }
      }
    }
  }

  Path2D of(Geometry frame) {
    Path2D edge = new Path2D.Float();
    for (Object ring : LinearComponentExtracter.getLines(frame)) {
      Coordinate[] corners = ((LineString) ring).getCoordinates();
      boolean penIsDown = false;
      for (int k = 1; k < corners.length; k++) {
        Point2D from = view.at(corners[k - 1]);
        Point2D to = view.at(corners[k]);
        boolean isSeaward = !coast.contains(key(from)) || !coast.contains(key(to));
        if (isSeaward && !penIsDown) {
          edge.moveTo(from.getX(), from.getY());
        }
        if (isSeaward) {
          edge.lineTo(to.getX(), to.getY());
        }
        penIsDown = isSeaward;
      }
    }
    return edge;
  }

  private static long key(Point2D point) {
    // An odd multiplier spreads the keys over a hash table.
    return Math.round(point.getX() / STEP_PT) * 1_000_003 + Math.round(point.getY() / STEP_PT);
  }
}
