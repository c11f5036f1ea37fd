package org.hepgrid.engine.internal.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.frame.Quadrature;
import org.hepgrid.engine.internal.frame.Surroundings;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.run.Run;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Distance from the mainland, over a frame. */
public final class Coast {
  private static final int LATTICE_POINTS = 16_000;

  private final GeometryFactory geometries = new GeometryFactory();
  private final Frame frame;
  private final IndexedFacetDistance shore;
  private final Quadrature lattice;
  private final double[] latticeDistancesKm;

  /** The mainland is the largest piece of land round the frame. */
  public Coast(Frame frame, Run run) {
    this.frame = frame;
    Optional<Polygon> mainland =
        Surroundings.land(frame, run).stream().max(Comparator.comparing(Polygon::getArea));
    if (mainland.isEmpty()) {
      run.notice(
          "No land is near the frame, so the simulated stock gathers round the frame's middle.");
    }
    shore = new IndexedFacetDistance(mainland.isPresent() ? mainland.get() : point(frame.centre()));
    lattice = Quadrature.of(frame, LATTICE_POINTS, run::heartbeat);
    latticeDistancesKm = lattice.points().stream().mapToDouble(this::distanceKm).toArray();
  }

  /** Stations, with their distances. */
  public List<Cruise.Stop> stops(List<Place> places) {
    return places.stream()
        .map(place -> new Cruise.Stop(place, distanceKm(place.nominal().on(frame.plane()))))
        .toList();
  }

  /** The stock's mean egg production over the frame: the truth that a survey estimates. */
  public double meanPer10m2PerDay(Stock stock) {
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
