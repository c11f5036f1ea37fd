package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons in degrees that cross the 180° meridian. */
final class Antimeridian {
  private static final double TURN_DEG = 360;

  private Antimeridian() {}

  /** The polygon with no edge longer than half a turn: 170 to −170 becomes 170 to 190. */
  static Polygon unwrap(Polygon polygon) {
    if (polygon.getEnvelopeInternal().getWidth() <= TURN_DEG / 2) {
      return polygon;
    }
    LinearRing shell = unwrap(polygon.getExteriorRing(), polygon.getCoordinate().x);
    double centre = shell.getEnvelopeInternal().centre().x;
    LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
    for (int hole = 0; hole < holes.length; hole++) {
      holes[hole] = unwrap(polygon.getInteriorRingN(hole), centre);
    }
    return polygon.getFactory().createPolygon(shell, holes);
  }

  /** The polygon moved by whole turns to lie nearest to a longitude. */
  static Polygon near(Polygon polygon, double longitudeDeg) {
    double turns = Math.rint((longitudeDeg - polygon.getEnvelopeInternal().centre().x) / TURN_DEG);
    return turned(polygon, turns);
  }

  /** The polygons in pieces that each lie between −180 and 180. */
  static List<Polygon> split(Geometry polygons) {
    List<Polygon> pieces = new ArrayList<>();
    for (int turns = -1; turns <= 1; turns++) {
      Envelope window = new Envelope((turns - 0.5) * TURN_DEG, (turns + 0.5) * TURN_DEG, -90, 90);
      for (Polygon piece : Land.within(IndexedPolygons.partsOf(polygons), window)) {
        pieces.add(turned(piece, -turns));
      }
    }
    // The two ends of a polygon that goes round a pole now lie side by side.
    boolean meet = pieces.size() > 1 && polygons.getEnvelopeInternal().getWidth() > TURN_DEG - 1;
    return meet
        ? IndexedPolygons.partsOf(OverlayNGRobust.union(new ArrayList<Geometry>(pieces)))
        : pieces;
  }

  static Polygon turned(Polygon polygon, double turns) {
    return turns == 0
        ? polygon
        : (Polygon)
            AffineTransformation.translationInstance(turns * TURN_DEG, 0).transform(polygon);
  }

  private static LinearRing unwrap(LinearRing ring, double startNearDeg) {
    CoordinateList vertices = new CoordinateList();
    double shift = TURN_DEG * Math.rint((startNearDeg - ring.getCoordinateN(0).x) / TURN_DEG);
    Coordinate previous = ring.getCoordinateN(0);
    for (Coordinate vertex : ring.getCoordinates()) {
      double jump = vertex.x - previous.x;
      // An edge of exactly one turn is the side of a band round the world, or of a polar cap.
      if (Math.abs(jump) > TURN_DEG / 2 && Math.abs(jump) != TURN_DEG) {
        shift -= TURN_DEG * Math.rint(jump / TURN_DEG);
      }
      vertices.add(new Coordinate(vertex.x + shift, vertex.y), true);
      previous = vertex;
    }
    Coordinate first = vertices.getCoordinate(0);
    Coordinate last = vertices.getCoordinate(vertices.size() - 1);
    if (Math.abs(last.x - first.x) > TURN_DEG / 2) {
      // The ring goes round a pole.
      double pole = Math.copySign(90, ring.getEnvelopeInternal().centre().y);
      vertices.add(new Coordinate(last.x, pole), true);
      vertices.add(new Coordinate(first.x, pole), true);
    }
    vertices.closeRing();
    return ring.getFactory().createLinearRing(vertices.toCoordinateArray());
  }
}
