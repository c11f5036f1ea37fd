package org.hepgrid.shapefiles;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Cuts a tile's polygon to a box. A coast does not cross itself, so only the few edges at the box's
 * sides are searched for crossings, where a general overlay searches them all, twice.
 */
final class BoxCutter implements Noder {
  private final Envelope box;
  private final List<SegmentString> lines = new ArrayList<>();

  private BoxCutter(Envelope box) {
    this.box = box;
  }

  static Geometry cut(Polygon land, Envelope box) {
    Geometry window = land.getFactory().toGeometry(box);
    // A hole may touch its shell, far from the box's sides.
    return land.getNumInteriorRing() > 0
        ? OverlayNGRobust.overlay(land, window, OverlayNG.INTERSECTION)
        : OverlayNG.overlay(land, window, OverlayNG.INTERSECTION, new BoxCutter(box));
  }

  private record Edge(SegmentString line, int index) {}

  @Override
  @SuppressWarnings("rawtypes") // As JTS declares it.
  public void computeNodes(Collection segmentStrings) {
    IntersectionAdder crossings = new IntersectionAdder(new RobustLineIntersector());
    List<Edge> atSides = new ArrayList<>();
    for (Object given : segmentStrings) {
      SegmentString line = (SegmentString) given;
      lines.add(line);
      Coordinate[] vertices = line.getCoordinates();
      for (int k = 0; k < vertices.length - 1; k++) {
        if (!(isWellInside(vertices[k]) && isWellInside(vertices[k + 1]))
            && box.intersects(vertices[k], vertices[k + 1])) {
          for (Edge other : atSides) {
            crossings.processIntersections(line, k, other.line, other.index);
          }
          atSides.add(new Edge(line, k));
        }
      }
    }
  }

  @Override
  public Collection<?> getNodedSubstrings() {
    return NodedSegmentString.getNodedSubstrings(lines);
  }

  private boolean isWellInside(Coordinate vertex) {
    return vertex.x > box.getMinX()
        && vertex.x < box.getMaxX()
        && vertex.y > box.getMinY()
        && vertex.y < box.getMaxY();
  }
}
