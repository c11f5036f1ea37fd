package org.hepgrid.eggs.internal.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.spatial.internal.Quadrature;
import org.hepgrid.survey.Place;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Distance from the mainland, over a frame. */
public final class CoastDistance {
  private static final int LATTICE_POINTS = 16_000;

  private final GeometryFactory geometries = new GeometryFactory();
  private final PlanarFrame frame;
  private final IndexedFacetDistance shore;
  private final Quadrature lattice;
  private final double[] latticeDistancesKm;

  /** The mainland is the largest piece of land round the frame. */
  public CoastDistance(PlanarFrame frame, List<Polygon> land, Journal journal) {
    this.frame = frame;
    Optional<Polygon> mainland = land.stream().max(Comparator.comparing(Polygon::getArea));
    if (mainland.isEmpty()) {
      journal.notice(
          "no_land_near",
          "No land is near the frame, so the simulated stock gathers round the frame's middle.");
    }
    shore = new IndexedFacetDistance(mainland.isPresent() ? mainland.get() : point(frame.centre()));
    lattice = Quadrature.of(frame, LATTICE_POINTS, journal::heartbeat);
    latticeDistancesKm = lattice.points().stream().mapToDouble(this::distanceKm).toArray();
  }

  PlanarFrame frame() {
    return frame;
  }

  /** Stations, with their distances. */
  public List<SimulatedCruise.Stop> stops(List<Place> places) {
    return places.stream()
        .map(
            place -> new SimulatedCruise.Stop(place, distanceKm(place.nominal().on(frame.plane()))))
        .toList();
  }

  /** The stock's mean egg production over the frame: the truth that a survey estimates. */
  public double meanPer10m2PerDay(CoastalStock stock) {
    double mean = 0;
    for (int point = 0; point < latticeDistancesKm.length; point++) {
      mean += lattice.shares().get(point) * stock.per10m2PerDay(latticeDistancesKm[point]);
    }
    return mean;
  }

  private double distanceKm(Metres position) {
    return shore.distance(point(position)) / 1000;
  }

  private Geometry point(Metres position) {
    return geometries.createPoint(new Coordinate(position.xM(), position.yM()));
  }
}
