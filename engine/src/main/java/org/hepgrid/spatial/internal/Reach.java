package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Decimals;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.notice.internal.Parallel;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.hepgrid.spatial.internal.voronoi.VoronoiPartition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The water within a distance of each survey's stations, all on one plane. */
public final class Reach {
  private static final int SIDES_PER_QUARTER = 32;
  private static final int MANY_STATIONS = 20_000;
  private static final int MOST_DISCS = 50_000;
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private final String name;
  private final double reachM;
  private final Journal journal;
  private final List<PolygonSet> ofSurveys;

  /** Draws the outline of each survey, which is given as its stations. */
  public Reach(List<List<Position>> surveys, double reachKm, Journal journal) {
    name = "the water within " + Decimals.format(reachKm) + " km of the stations";
    reachM = 1000 * reachKm;
    this.journal = journal;
    StationPlane plane = StationPlane.of(surveys.stream().flatMap(List::stream).toList());
    ofSurveys =
        Parallel.map(
            surveys,
            stations ->
                plane.outline(name, around(FrameBuilder.projecting(() -> plane.points(stations)))));
  }

  /** The outline that holds every survey's. */
  public PolygonSet outline() {
    PolygonSet first = ofSurveys.get(0);
    return PolygonSet.joined(first.origin(), first.system(), ofSurveys);
  }

  /** Each survey's part of the water of {@link #outline}, in order. */
  public List<PlanarFrame> framesIn(PlanarFrame water) {
    return Parallel.map(
        ofSurveys,
        outline -> {
          journal.heartbeat();
          Geometry own =
              IndexedPolygons.polygonal(
                  OverlayNGRobust.overlay(
                      outline.on(water.plane()),
                      water.region().polygons(),
                      OverlayNG.INTERSECTION));
          if (own.isEmpty()) {
            LonLat where = outline.centre();
            throw new DataException(
                "reach_on_land",
                "The survey about longitude {longitude:.2f}, latitude {latitude:.2f} has no water within {@reach}. Check its positions, or give {@shoreline} none.",
                where.longitudeDeg(),
                where.latitudeDeg());
          }
          return new PlanarFrame(name, water.plane(), own, false);
        });
  }

  /** Only the discs at the edge are joined. What they enclose is then all in reach, or all out. */
  private Geometry around(List<Coordinate> points) {
    List<Coordinate> stations =
        SpacedPoints.thinned(points, reachM / (points.size() > MANY_STATIONS ? 50 : 1000));
    List<Coordinate> outer = atTheEdge(stations);
    if (outer.size() > MOST_DISCS) {
      throw new DataException(
          "reach_too_short",
          "{@reach} is so short that over {most:,d} stations stand at the edge of the frame. Give a longer one.",
          MOST_DISCS);
    }
    Geometry rim =
        OverlayNGRobust.union(
            outer.stream()
                .map(at -> GEOMETRIES.createPoint(at).buffer(reachM, SIDES_PER_QUARTER))
                .toList());
    Predicate<Coordinate> inReach = SpacedPoints.within(stations, reachM);
    List<Geometry> pieces = new ArrayList<>();
    List<Polygon> parts = IndexedPolygons.partsOf(rim);
    for (Polygon part : parts) {
      for (int ring = 0; ring < part.getNumInteriorRing(); ring++) {
        Geometry hole = GEOMETRIES.createPolygon(part.getInteriorRingN(ring));
        // The rim of a gap, or a lone disc, may lie within the hole.
        for (Polygon inner : parts) {
          if (hole.getEnvelopeInternal().contains(inner.getEnvelopeInternal()) && !hole.isEmpty()) {
            hole =
                OverlayNGRobust.overlay(
                    hole, GEOMETRIES.createPolygon(inner.getExteriorRing()), OverlayNG.DIFFERENCE);
          }
        }
        if (!hole.isEmpty() && inReach.test(hole.getInteriorPoint().getCoordinate())) {
          pieces.add(hole);
        }
      }
    }
    pieces.add(rim);
    return OverlayNGRobust.union(pieces);
  }

  /** The stations whose Voronoi cells go beyond the reach. */
  private List<Coordinate> atTheEdge(List<Coordinate> stations) {
    Envelope box = new Envelope();
    stations.forEach(box::expandToInclude);
    box.expandBy(2 * reachM);
    VoronoiPartition cells =
        new VoronoiPartition(
            new IndexedPolygons(GEOMETRIES.toGeometry(box)),
            stations.stream().map(at -> new Metres(at.x, at.y)).toList(),
            journal::heartbeat);
    return IntStream.range(0, stations.size())
        .filter(site -> cells.areaBeyondM2(site, reachM) > 1e-9 * reachM * reachM)
        .mapToObj(stations::get)
        .toList();
  }
}
