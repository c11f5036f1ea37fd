package org.hepgrid.engine.internal.frame;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.position.Systems;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.shapefiles.Shoreline;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Builds the frame that the settings ask for. */
public final class Frames {

  private static final double ROUND_THE_WORLD_DEG = 300;

  private Frames() {}

  /**
   * The core frame, or the user's, less any land that is to be cut.
   *
   * @param givenServesOthers see {@link Systems#ofLayer}
   * @param stations asked for only if the frame is to be their hull
   */
  public static Frame from(Run run, boolean givenServesOthers, Supplier<List<Fix>> stations) {
    Optional<Table> outline = run.settings().layer(Option.FRAME);
    Optional<Table> land = run.settings().layer(Option.SHORELINE);
    Optional<PolygonLayer> limits = GridLimits.from(run);
    OptionalDouble marginKm = run.optionalNumber(Option.HULL);
    if (marginKm.isPresent() && (outline.isPresent() || limits.isPresent())) {
      throw new InputException(
          "--hull makes a frame of its own, so it cannot go with --frame or --lines.");
    }
    try {
      if (isCore(run)) {
        Frame core = CoreFrame.get();
        return land.isEmpty()
            ? core
            : lessLand(core, PolygonLayer.read(land.get(), run, true), run);
      }
      PolygonLayer layer =
          marginKm.isPresent()
              ? Hull.around(stations.get(), marginKm.getAsDouble())
              : limits.orElseGet(
                  () -> PolygonLayer.read(outline.orElseThrow(), run, givenServesOthers));
      CoordinateSystem plane = planeFor(layer, run);
      Frame frame = new Frame(layer.name(), plane, layer.on(plane));
      // Limits on the grid are like the core frame: a user's land adds to the bundled land, where
      // there is any.
      if (limits.isPresent() && land.isPresent() && Shoreline.coverage().contains(layer.bounds())) {
        frame = lessLand(frame, bundledLand(frame), run);
      }
      if (land.isPresent()) {
        boolean frameUsesGiven = limits.isPresent() || !Systems.fitsDegrees(layer.bounds());
        return lessLand(
            frame, PolygonLayer.read(land.get(), run, givenServesOthers || frameUsesGiven), run);
      }
      return limits.isPresent() || run.optionalText(Option.SHORELINE).isPresent()
          ? lessLand(frame, bundledLand(frame), run)
          : frame;
    } catch (IllegalArgumentException e) {
      throw new InputException("The frame cannot be projected: " + e.getMessage(), e);
    }
  }

  /** Starts on the core frame, if it will be needed, while the caller reads the data. */
  public static void anticipate(Run run) {
    if (isCore(run)) {
      ForkJoinPool.commonPool().execute(CoreFrame::get);
    }
  }

  /** Whether the settings leave the frame to be CalCOFI's. */
  public static boolean isCore(Run run) {
    return Collections.disjoint(
        run.settings().given(), Set.of(Option.FRAME, Option.LINES, Option.HULL));
  }

  static boolean isInCaliforniaCurrent(LonLat position) {
    return new Envelope(-140, -105, 18, 52)
        .contains(position.longitudeDeg(), position.latitudeDeg());
  }

  private static CoordinateSystem planeFor(PolygonLayer layer, Run run) {
    LonLat centre = layer.centre();
    // The plane moves the bisectors by a per cent or so, which the system of a file must not do
    // unasked.
    boolean asked = Systems.given(run).filter(layer.system()::equals).isPresent();
    if (layer.system().isEqualArea() && (asked || !isInCaliforniaCurrent(centre))) {
      return layer.system();
    }
    if (layer.system().isGeographic() && layer.bounds().getWidth() > ROUND_THE_WORLD_DEG) {
      boolean crossesEquator = layer.bounds().getMinY() < 0 && layer.bounds().getMaxY() > 0;
      return crossesEquator
          ? CoordinateSystem.parse("+proj=cea +datum=WGS84")
          : CoordinateSystem.equalAreaAround(
              new LonLat(0, Math.copySign(90, centre.latitudeDeg())));
    }
    return planeAround(centre);
  }

  static CoordinateSystem planeAround(LonLat centre) {
    return isInCaliforniaCurrent(centre)
        ? CoordinateSystem.californiaCurrentAlbers()
        : CoordinateSystem.equalAreaAround(centre);
  }

  private static PolygonLayer bundledLand(Frame frame) {
    Envelope bounds = frame.inDegrees(frame.region().polygons()).getEnvelopeInternal();
    Envelope coverage = Shoreline.coverage();
    if (!coverage.contains(bounds)) {
      throw new InputException(
          frame.name()
              + " reaches beyond the bundled shoreline, which covers longitude "
              + coverage.getMinX()
              + " to "
              + coverage.getMaxX()
              + " and latitude "
              + coverage.getMinY()
              + " to "
              + coverage.getMaxY()
              + "; give --shoreline a file of land.");
    }
    return new PolygonLayer(
        "the bundled shoreline", CoordinateSystem.wgs84(), Shoreline.landWithin(bounds));
  }

  private static Frame lessLand(Frame frame, PolygonLayer land, Run run) {
    Geometry outline = frame.region().polygons();
    Geometry water = Land.cutFrom(outline, land.around(frame.inDegrees(outline)).on(frame.plane()));
    if (water.isEmpty()) {
      throw new InputException(frame.name() + " lies wholly on the land of " + land.name() + ".");
    }
    if (water.getArea() >= outline.getArea() * (1 - 1e-12)) {
      run.notice("No land of " + land.name() + " lies in " + frame.name() + ".");
    }
    return new Frame(frame.name(), frame.plane(), water);
  }
}
