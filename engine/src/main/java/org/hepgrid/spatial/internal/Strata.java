package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Parts of a frame that do not overlap. Thread-safe. */
public final class Strata {
  /** The stratum of a point that is in none. */
  public static final int NONE = -1;

  private static final double MIDDLE_FROM_STATION = 65;
  private static final double OFFSHORE_FROM_STATION = 85;
  // Polygons that were digitised or projected apart overlap by slivers.
  private static final double SLIVER_SHARE = 1e-4;

  private final List<Double> areasM2;
  private final ToIntFunction<Metres> stratumAt;

  private Strata(List<Double> areasM2, ToIntFunction<Metres> stratumAt) {
    this.areasM2 = areasM2;
    this.stratumAt = stratumAt;
  }

  /** Whether a frame lies where the usual bands of the CalCOFI grid serve as strata. */
  public static boolean hasBands(PlanarFrame frame) {
    return FrameBuilder.isInCaliforniaCurrent(frame.inDegrees(frame.centre()));
  }

  /** The given strata; or, with none, three bands cut at stations 65 and 85. */
  public static Strata of(List<PolygonSet> given, PlanarFrame frame, Journal journal) {
    try {
      return given.isEmpty() ? bands(frame, journal) : clipped(given, frame, journal);
    } catch (IllegalArgumentException e) {
      throw new DataException(
          "strata_not_projected",
          "The strata cannot be projected: {cause}",
          String.valueOf(e.getMessage()));
    }
  }

  /** The number of strata. */
  public int size() {
    return areasM2.size();
  }

  /** The water of the frame in a stratum. */
  public double areaM2(int stratum) {
    return areasM2.get(stratum);
  }

  /** The stratum of a station. One on a border goes to the seaward band, or to the earlier row. */
  public int at(Metres position) {
    return stratumAt.applyAsInt(position);
  }

  private static Strata bands(PlanarFrame frame, Journal journal) {
    journal.notice(
        "default_strata",
        "The strata are three bands, cut at CalCOFI stations 65 and 85; {@strata} gives others.");
    // The outer limits lie well beyond any survey of the California Current.
    double inshoreM2 = bandM2(-200, MIDDLE_FROM_STATION, frame);
    double middleM2 = bandM2(MIDDLE_FROM_STATION, OFFSHORE_FROM_STATION, frame);
    double offshoreM2 = bandM2(OFFSHORE_FROM_STATION, 400, frame);
    return new Strata(
        List.of(inshoreM2, middleM2, offshoreM2),
        position -> {
          // The way back from the plane may leave station 65 a hair short of it.
          double station = CalcofiGrid.toLineStation(frame.inDegrees(position)).station() + 1e-6;
          return station < MIDDLE_FROM_STATION ? 0 : (station < OFFSHORE_FROM_STATION ? 1 : 2);
        });
  }

  private static double bandM2(double fromStation, double toStation, PlanarFrame frame) {
    Geometry band =
        CoreFrame.block(new LineStation(-20, fromStation), new LineStation(180, toStation));
    return water(Reprojection.toPlane(band, CoordinateSystem.wgs84(), frame.plane()), frame)
        .getArea();
  }

  private static Strata clipped(List<PolygonSet> given, PlanarFrame frame, Journal journal) {
    List<Geometry> shapes = given.stream().map(stratum -> stratum.on(frame.plane())).toList();
    List<Geometry> waters = new ArrayList<>();
    for (Geometry shape : shapes) {
      Geometry water = water(shape, frame);
      for (int earlier = 0; earlier < waters.size(); earlier++) {
        refuseOverlap(
            waters.get(earlier),
            water,
            given.get(earlier).origin(),
            given.get(waters.size()).origin());
      }
      waters.add(water);
      journal.heartbeat();
    }
    double sliverM = SLIVER_SHARE * frame.region().size();
    return new Strata(
        waters.stream().map(Geometry::getArea).toList(),
        position -> {
          Geometry point =
              shapes.get(0).getFactory().createPoint(new Coordinate(position.xM(), position.yM()));
          double[] distancesM = shapes.stream().mapToDouble(point::distance).toArray();
          int nearest =
              IntStream.range(0, shapes.size())
                  .reduce((a, b) -> distancesM[b] < distancesM[a] ? b : a)
                  .orElseThrow();
          // A station on land belongs to the water nearest to it; one in open water does not.
          return distancesM[nearest] <= sliverM || !frame.covers(position) ? nearest : NONE;
        });
  }

  private static void refuseOverlap(
      Geometry first, Geometry second, Location firstOrigin, Location secondOrigin) {
    if (!first.getEnvelopeInternal().intersects(second.getEnvelopeInternal())) {
      return;
    }
    double sharedM2 = OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION).getArea();
    if (sharedM2 > SLIVER_SHARE * Math.min(first.getArea(), second.getArea())) {
      throw new DataException(
          "strata_overlap",
          "{first} and {second} overlap by {area:.6g} km2. Strata may touch, but each piece of water belongs to one; leave {@strata} out for CalCOFI's three bands.",
          firstOrigin,
          secondOrigin.row().isEmpty() ? secondOrigin : secondOrigin.row(),
          sharedM2 / PlanarFrame.M2_PER_KM2);
    }
  }

  private static Geometry water(Geometry shape, PlanarFrame frame) {
    return IndexedPolygons.polygonal(
        OverlayNGRobust.overlay(shape, frame.region().polygons(), OverlayNG.INTERSECTION));
  }
}
