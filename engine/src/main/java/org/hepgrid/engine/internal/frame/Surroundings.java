package org.hepgrid.engine.internal.frame;

import java.util.List;
import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.tessellation.Region;
import org.hepgrid.shapefiles.Shoreline;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The land in and around a frame, for maps and for distances from the coast. */
public final class Surroundings {
  private static final double MARGIN_SHARE = 0.15;

  private Surroundings() {}

  /** The user's land, or else the bundled land as far as it goes, on the frame's plane. */
  public static List<Polygon> land(Frame frame, Run run) {
    Envelope box = frame.region().bounds();
    box.expandBy(MARGIN_SHARE * frame.region().size());
    Geometry window = frame.region().polygons().getFactory().toGeometry(box);
    Optional<Table> own = run.settings().layer(Option.SHORELINE);
    try {
      Geometry degrees = frame.inDegrees(window);
      PolygonLayer land =
          own.isPresent()
              ? PolygonLayer.read(own.get(), run, !frame.isTiny())
              : new PolygonLayer(
                  "land",
                  CoordinateSystem.wgs84(),
                  Shoreline.landWithin(degrees.getEnvelopeInternal()));
      return Region.partsOf(
          Reprojection.toPlane(
              window.getFactory().buildGeometry(land.around(degrees).polygons()),
              land.system(),
              frame.plane()));
    } catch (IllegalArgumentException beyondTheMap) {
      run.notice("The land round the frame is not shown: " + beyondTheMap.getMessage());
      return List.of();
    }
  }
}
