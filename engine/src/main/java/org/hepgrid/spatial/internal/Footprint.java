package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.notice.DataException;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * An outline that follows some stations: the water among neighbours, and a margin of half their
 * spacing. Bays in the pattern stay out, and groups that lie far apart stay apart.
 */
public final class Footprint {
  // Tows this near each other repeat a station, and say nothing of the spacing.
  private static final double SAME_STATION_M = 5000;
  private static final double SAME_STATION_SHARE_OF_SPAN = 0.01;
  private static final int MOST_STATIONS = 20_000;
  private static final int SIDES_PER_QUARTER = 16;

  private final List<Position> stations;
  private final PolygonSet outline;
  private final double marginM;

  private Footprint(List<Position> stations) {
    this.stations = stations;
    StationPlane plane = StationPlane.of(stations);
    List<Coordinate> points = plane.points(stations);
    Envelope bounds = new Envelope();
    points.forEach(bounds::expandToInclude);
    if (bounds.getDiameter() < 1) {
      throw new DataException(
          "one_place_no_frame",
          "The stations are all in one place, which outlines no frame. Give {@frame}, or {@reach} for the water within some distance.");
    }
    double apartM = Math.min(SAME_STATION_M, SAME_STATION_SHARE_OF_SPAN * bounds.getDiameter());
    List<Coordinate> spaced = SpacedPoints.thinned(points, apartM);
    while (spaced.size() > MOST_STATIONS) {
      apartM *= 1.1 * Math.sqrt((double) spaced.size() / MOST_STATIONS);
      spaced = SpacedPoints.thinned(points, apartM);
    }
    StationMesh mesh = new StationMesh(spaced, apartM);
    // The tows that were thinned out must be inside too.
    marginM = Math.max(mesh.marginM(), 1.01 * apartM);
    outline =
        plane.outline(
            "the outline of the stations",
            withoutHoles(
                mesh.linked().buffer(marginM, SIDES_PER_QUARTER),
                mesh.bridgedM() * mesh.bridgedM()));
  }

  /** The footprint of stations in two places or more. */
  public static Footprint of(List<Position> stations) {
    return FrameBuilder.projecting(() -> new Footprint(stations));
  }

  /** The outline, with any land still in it. */
  public PolygonSet outline() {
    return outline;
  }

  /** How far it reaches beyond the outer stations. */
  public double marginKm() {
    return marginM / 1000;
  }

  /** Its water without the pieces that land cuts off from every station, as over an isthmus. */
  public PlanarFrame visitedPartsOf(PlanarFrame water) {
    List<Polygon> parts = IndexedPolygons.partsOf(water.region().polygons());

    List<Coordinate> points = new StationPlane(water.plane()).points(stations);
    // A coarse shoreline may put a station a little way inland.
    double inlandM = Math.min(SAME_STATION_M, marginM) / 2;
    List<Polygon> visited =
        parts.stream()
            .filter(
                part -> {
                  Envelope near = part.getEnvelopeInternal();
                  near.expandBy(inlandM);
                  return points.stream()
                      .anyMatch(
                          at ->
                              near.contains(at)
                                  && part.isWithinDistance(
                                      part.getFactory().createPoint(at), inlandM));
                })
            .toList();
    return visited.isEmpty()
        ? water
        : new PlanarFrame(
            water.name(), water.plane(), new GeometryFactory().buildGeometry(visited), false);
  }

  private static Geometry withoutHoles(Geometry polygons, double belowM2) {
    List<Geometry> filled = new ArrayList<>();
    for (Polygon part : IndexedPolygons.partsOf(polygons)) {
      LinearRing[] holes =
          IntStream.range(0, part.getNumInteriorRing())
              .mapToObj(part::getInteriorRingN)
              .filter(hole -> Area.ofRing(hole.getCoordinates()) >= belowM2)
              .toArray(LinearRing[]::new);
      filled.add(part.getFactory().createPolygon(part.getExteriorRing(), holes));
    }
    return OverlayNGRobust.union(filled);
  }
}
