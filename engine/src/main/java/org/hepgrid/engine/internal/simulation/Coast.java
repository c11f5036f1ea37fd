package org.hepgrid.engine.internal.simulation;

import java.util.Comparator;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.frame.Land;
import org.hepgrid.engine.internal.frame.Quadrature;
import org.hepgrid.engine.internal.frame.Reprojection;
import org.hepgrid.engine.internal.tessellation.Region;
import org.hepgrid.shapefiles.Shoreline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Distance from the mainland, over a frame. */
public final class Coast {
  private static final int LATTICE_POINTS = 16_000;
  private static final double MARGIN_DEG = 1;

  private final GeometryFactory geometries = new GeometryFactory();
  private final IndexedFacetDistance shore;
  private final Quadrature lattice;
  private final double[] latticeDistancesKm;

  /** For a frame off the bundled shoreline. */
  public Coast(Frame frame, Runnable heartbeat) {
    Envelope window = frame.inDegrees(frame.region().polygons()).getEnvelopeInternal();
    window.expandBy(MARGIN_DEG);
    Polygon mainland =
        Shoreline.landWithin(window).stream()
            .max(Comparator.comparing(Polygon::getArea))
            .orElseThrow();
    Geometry nearby = geometries.buildGeometry(Land.within(List.of(mainland), window));
    shore =
        new IndexedFacetDistance(
            Reprojection.toPlane(
                Region.polygonal(nearby), CoordinateSystem.wgs84(), frame.plane()));
    lattice = Quadrature.of(frame, LATTICE_POINTS, heartbeat);
    latticeDistancesKm = lattice.points().stream().mapToDouble(this::distanceKm).toArray();
  }

  /** How far a point on the frame's plane is from the mainland. */
  public double distanceKm(Metres point) {
    return shore.distance(geometries.createPoint(new Coordinate(point.xM(), point.yM()))) / 1000;
  }

  /** The stock's mean egg production over the frame: the truth that a survey estimates. */
  public double meanPer10m2PerDay(Stock stock) {
    double mean = 0;
    for (int point = 0; point < latticeDistancesKm.length; point++) {
      mean += lattice.shares().get(point) * stock.per10m2PerDay(latticeDistancesKm[point]);
    }
    return mean;
  }
}
