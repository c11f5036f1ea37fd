package org.hepgrid.engine.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.position.Systems;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.tessellation.Region;
import org.hepgrid.shapefiles.Shoreline;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Builds the frame that the settings ask for. */
public final class Frames {
  private static final double LAND_MARGIN_DEG = 0.1;
  private static final double ROUND_THE_WORLD_DEG = 300;

  private Frames() {}

  /**
   * The core frame, or the user's, less any land that is to be cut.
   *
   * @param givenServesOthers see {@link Systems#ofLayer}
   */
  public static Frame from(Run run, boolean givenServesOthers) {
    Optional<Table> outline = run.settings().layer(Option.FRAME);
    Optional<Table> land = run.settings().layer(Option.SHORELINE);
    Optional<PolygonLayer> limits = GridLimits.from(run);
    try {
      if (outline.isEmpty() && limits.isEmpty()) {
        Frame core = CoreFrame.get();
        return land.isEmpty()
            ? core
            : lessLand(core, PolygonLayer.read(land.get(), run, true), run);
      }
      PolygonLayer layer =
          limits.orElseGet(() -> PolygonLayer.read(outline.orElseThrow(), run, givenServesOthers));
      CoordinateSystem plane = planeFor(layer);
      Frame frame = new Frame(layer.name(), plane, layer.on(plane));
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

  private static CoordinateSystem planeFor(PolygonLayer layer) {
    if (layer.system().isEqualArea()) {
      return layer.system();
    }
    LonLat centre = layer.centre();
    if (layer.system().isGeographic() && layer.bounds().getWidth() > ROUND_THE_WORLD_DEG) {
      boolean crossesEquator = layer.bounds().getMinY() < 0 && layer.bounds().getMaxY() > 0;
      return crossesEquator
          ? CoordinateSystem.parse("+proj=cea +datum=WGS84")
          : CoordinateSystem.equalAreaAround(
              new LonLat(0, Math.copySign(90, centre.latitudeDeg())));
    }
    Envelope californiaCurrent = new Envelope(-140, -105, 18, 52);
    return californiaCurrent.contains(centre.longitudeDeg(), centre.latitudeDeg())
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
    Geometry water = Land.cutFrom(outline, nearby(land, frame).on(frame.plane()));
    if (water.isEmpty()) {
      throw new InputException(frame.name() + " lies wholly on the land of " + land.name() + ".");
    }
    if (water.getArea() >= outline.getArea() * (1 - 1e-12)) {
      run.notice("No land of " + land.name() + " lies in " + frame.name() + ".");
    }
    return new Frame(frame.name(), frame.plane(), water);
  }

  /** Land in degrees may span the world, and the far side of it cannot be projected. */
  private static PolygonLayer nearby(PolygonLayer land, Frame frame) {
    if (!land.system().isGeographic()) {
      return land;
    }
    List<Polygon> parts = Region.partsOf(frame.inDegrees(frame.region().polygons()));
    double longitudeDeg = parts.get(0).getEnvelopeInternal().centre().x;
    Envelope window = new Envelope();
    for (Polygon part : parts) {
      window.expandToInclude(Antimeridian.near(part, longitudeDeg).getEnvelopeInternal());
    }
    window.expandBy(LAND_MARGIN_DEG);
    List<Polygon> pieces = new ArrayList<>();
    for (int turns = -1; turns <= 1; turns++) {
      Envelope turned = new Envelope(window);
      turned.translate(-360.0 * turns, 0);
      for (Polygon piece : Land.within(land.polygons(), turned)) {
        pieces.add(Antimeridian.turned(piece, turns));
      }
    }
    return new PolygonLayer(land.name(), land.system(), pieces);
  }
}
