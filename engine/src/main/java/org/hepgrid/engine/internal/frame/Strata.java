package org.hepgrid.engine.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.tessellation.Region;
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

  /** Whether there are strata: the user's, or the usual bands of a frame on the CalCOFI grid. */
  public static boolean areKnown(Frame frame, Run run) {
    return run.settings().layer(Option.STRATA).isPresent()
        || Frames.isInCaliforniaCurrent(frame.inDegrees(frame.centre()));
  }

  /** The user's strata, a row each, or else three bands cut at stations 65 and 85. */
  public static Strata from(Frame frame, Run run) {
    Optional<Table> layer = run.settings().layer(Option.STRATA);
    try {
      return layer.isPresent() ? read(layer.get(), frame, run) : bands(frame, run);
    } catch (IllegalArgumentException e) {
      throw new InputException("The strata cannot be projected: " + e.getMessage(), e);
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

  private static Strata bands(Frame frame, Run run) {
    run.notice(
        "The strata are three bands, cut at CalCOFI stations 65 and 85; --strata gives others.");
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

  private static double bandM2(double fromStation, double toStation, Frame frame) {
    Geometry band =
        CoreFrame.block(new LineStation(-20, fromStation), new LineStation(180, toStation));
    return water(Reprojection.toPlane(band, CoordinateSystem.wgs84(), frame.plane()), frame)
        .getArea();
  }

  private static Strata read(Table layer, Frame frame, Run run) {
    List<Geometry> shapes =
        PolygonLayer.readEach(layer, run, !frame.isTiny()).stream()
            .map(row -> row.on(frame.plane()))
            .toList();
    List<Geometry> waters = new ArrayList<>();
    for (Geometry shape : shapes) {
      Geometry water = water(shape, frame);
      for (int earlier = 0; earlier < waters.size(); earlier++) {
        refuseOverlap(
            waters.get(earlier),
            water,
            layer.name() + ": " + layer.locate(earlier) + " and " + layer.locate(waters.size()));
      }
      waters.add(water);
      run.heartbeat();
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

  private static void refuseOverlap(Geometry first, Geometry second, String names) {
    if (!first.getEnvelopeInternal().intersects(second.getEnvelopeInternal())) {
      return;
    }
    double sharedM2 = OverlayNGRobust.overlay(first, second, OverlayNG.INTERSECTION).getArea();
    if (sharedM2 > SLIVER_SHARE * Math.min(first.getArea(), second.getArea())) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s overlap by %.6g km2. Strata may touch, but each piece of water belongs to one; leave --strata out for CalCOFI's three bands.",
              names,
              sharedM2 / Frame.M2_PER_KM2));
    }
  }

  private static Geometry water(Geometry shape, Frame frame) {
    return Region.polygonal(
        OverlayNGRobust.overlay(shape, frame.region().polygons(), OverlayNG.INTERSECTION));
  }
}
