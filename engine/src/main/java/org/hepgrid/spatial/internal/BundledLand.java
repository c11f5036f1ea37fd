package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.shapefiles.Shoreline;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.CoverageUnion;

/** The world's bundled land, on a frame's plane. */
final class BundledLand {
  static final String NAME = "the bundled shoreline";

  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final double TURN_DEG = 360;
  private static final double MARGIN_DEG = 0.1;
  // The tiles keep each vertex clear of the bend that projection gives to a step of this length.
  private static final double STEP_DEG = 0.04;
  // A step so long on the plane has left one side of the map for the other.
  private static final double LEAP_M = 1e6;

  // North of here the islands are so many that the shapefile takes seconds longer than the tiles.
  private static final double ARCHIPELAGO_LATITUDE_DEG = 47;

  private final CoordinateSystem plane;
  private final Envelope windowDeg;
  private final boolean mapEndsAt180;

  /** The land in and just round some polygons, whose longitudes are from −180 to 180. */
  BundledLand(Geometry degrees, CoordinateSystem plane) {
    this.plane = plane;
    Envelope window = boundsTheShortWay(degrees);
    window.expandBy(MARGIN_DEG);
    boolean reaches180 =
        window.getMinX() <= -180 || window.getMaxX() >= 180 || window.getMinY() <= -90;
    mapEndsAt180 = reaches180 && endsAt180(plane, window.centre().y);
    if (window.getWidth() >= TURN_DEG) {
      window.init(-180, 180, window.getMinY(), window.getMaxY());
    }
    double limitDeg = mapEndsAt180 ? 180 : TURN_DEG;
    windowDeg = window.intersection(new Envelope(-limitDeg, limitDeg, -90, 90));
  }

  /**
   * Whether polygons take their land from the CalCOFI region's shapefile. The tiles hold the same
   * coast, but would change the last digits of areas that have been published.
   */
  static boolean isFromShapefile(Geometry degrees) {
    Envelope bounds = degrees.getEnvelopeInternal();
    return bounds.getMaxY() <= ARCHIPELAGO_LATITUDE_DEG && Shoreline.coverage().contains(bounds);
  }

  /** Each island or stretch of mainland as one polygon, in metres. */
  List<Polygon> pieces() {
    boolean endsMeet = windowDeg.getWidth() == TURN_DEG && !mapEndsAt180;
    List<Polygon> pieces = new ArrayList<>();
    List<Polygon> atEnds = new ArrayList<>();
    for (Polygon land : Shoreline.worldLandCutTo(windowDeg)) {
      Envelope bounds = land.getEnvelopeInternal();
      boolean isAtEnd = endsMeet && (bounds.getMinX() == -180 || bounds.getMaxX() == 180);
      (isAtEnd ? atEnds : pieces).add(projected(land));
    }
    if (!atEnds.isEmpty()) {
      pieces.addAll(IndexedPolygons.partsOf(CoverageUnion.union(GEOMETRY.buildGeometry(atEnds))));
    }
    return pieces;
  }

  /** The box that leaves out the widest stretch of longitude with no polygon in it. */
  private static Envelope boundsTheShortWay(Geometry degrees) {
    Envelope bounds = degrees.getEnvelopeInternal();
    List<Envelope> parts =
        IndexedPolygons.partsOf(degrees).stream()
            .map(Polygon::getEnvelopeInternal)
            .sorted(Comparator.comparingDouble(Envelope::getMinX))
            .toList();
    double widestGapDeg = TURN_DEG - bounds.getWidth();
    double reachedDeg = bounds.getMinX();
    for (Envelope part : parts) {
      if (part.getMinX() - reachedDeg > widestGapDeg) {
        widestGapDeg = part.getMinX() - reachedDeg;
        bounds.init(part.getMinX(), reachedDeg + TURN_DEG, bounds.getMinY(), bounds.getMaxY());
      }
      reachedDeg = Math.max(reachedDeg, part.getMaxX());
    }
    if (bounds.centre().x > 180) {
      bounds.translate(-TURN_DEG, 0);
    }
    return bounds;
  }

  private static boolean endsAt180(CoordinateSystem plane, double latitudeDeg) {
    Metres west = plane.fromLonLat(new LonLat(-180 + STEP_DEG, latitudeDeg));
    Metres east = plane.fromLonLat(new LonLat(180 - STEP_DEG, latitudeDeg));
    return Math.hypot(east.xM() - west.xM(), east.yM() - west.yM()) > LEAP_M;
  }

  private Polygon projected(Polygon land) {
    LinearRing[] holes = new LinearRing[land.getNumInteriorRing()];
    for (int hole = 0; hole < holes.length; hole++) {
      holes[hole] = projected(land.getInteriorRingN(hole));
    }
    LinearRing shell = projected(land.getExteriorRing());
    // Land round the point opposite the plane's centre turns inside out, and would cover the sea.
    if (shell.getEnvelopeInternal().getWidth() > LEAP_M
        && isClockwise(shell) != isClockwise(land.getExteriorRing())) {
      throw offTheMap();
    }
    return GEOMETRY.createPolygon(shell, holes);
  }

  private LinearRing projected(LinearRing ring) {
    Coordinate[] degrees = ring.getCoordinates();
    CoordinateList metres = new CoordinateList();
    metres.ensureCapacity(degrees.length);
    add(degrees[0].x, degrees[0].y, metres);
    for (int k = 1; k < degrees.length; k++) {
      Coordinate from = degrees[k - 1];
      Coordinate to = degrees[k];
      double eastDeg = to.x - from.x;
      double northDeg = to.y - from.y;
      int steps = (int) Math.ceil(Math.sqrt(eastDeg * eastDeg + northDeg * northDeg) / STEP_DEG);
      for (int step = 1; step < steps; step++) {
        // This form gives the same points in both directions, so that the edges at 180° cancel.
        add(
            (from.x * (steps - step) + to.x * step) / steps,
            (from.y * (steps - step) + to.y * step) / steps,
            metres);
      }
      add(to.x, to.y, metres);
    }
    return GEOMETRY.createLinearRing(metres.toCoordinateArray());
  }

  /** A place that has several longitudes, on 180° or at a pole, must get one position. */
  private void add(double longitudeDeg, double latitudeDeg, CoordinateList ring) {
    double onlyLongitudeDeg = longitudeDeg;
    if (!mapEndsAt180 && latitudeDeg == -90) {
      onlyLongitudeDeg = 0;
    } else if (!mapEndsAt180 && longitudeDeg == -180) {
      onlyLongitudeDeg = 180;
    }
    Metres at = plane.fromLonLat(new LonLat(onlyLongitudeDeg, latitudeDeg));
    Coordinate vertex = new Coordinate(at.xM(), at.yM());
    if (!ring.isEmpty() && Math.abs(ring.getCoordinate(ring.size() - 1).x - vertex.x) > LEAP_M) {
      throw offTheMap();
    }
    ring.add(vertex, false);
  }

  private static boolean isClockwise(LinearRing ring) {
    return Area.ofRingSigned(ring.getCoordinates()) > 0;
  }

  private IllegalArgumentException offTheMap() {
    return new IllegalArgumentException(
        "the land round it crosses the edge of the map of " + plane.name() + ".");
  }
}
