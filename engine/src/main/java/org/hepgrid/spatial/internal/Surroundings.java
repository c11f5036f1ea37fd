package org.hepgrid.spatial.internal;

import java.util.List;
import org.hepgrid.crs.LonLat;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.shapefiles.Shoreline;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The land in and around a frame, for maps and for distances from the coast. */
public final class Surroundings {
  private static final double MARGIN_SHARE = 0.15;

  private Surroundings() {}

  /** Whether a position is on the bundled land, in which lakes count as land. */
  public static boolean isOnBundledLand(LonLat position) {
    return Shoreline.isLand(position);
  }

  /** The user's land, or else the bundled land, on the frame's plane. */
  public static List<Polygon> land(PlanarFrame frame, @Nullable PolygonSet own, Journal journal) {
    Envelope box = frame.region().bounds();
    box.expandBy(MARGIN_SHARE * frame.region().size());
    Geometry window = frame.region().polygons().getFactory().toGeometry(box);

    try {
      return landRound(frame.inDegrees(window), frame, own);
    } catch (IllegalArgumentException marginBeyondTheMap) {
      try {
        return landRound(frame.water(), frame, own);
      } catch (IllegalArgumentException beyondTheMap) {
        journal.notice(
            "land_not_shown",
            "The land round the frame is not shown: {cause}",
            String.valueOf(beyondTheMap.getMessage()));
        return List.of();
      }
    }
  }

  private static List<Polygon> landRound(
      Geometry degrees, PlanarFrame frame, @Nullable PolygonSet own) {
    if (own == null && !BundledLand.isFromShapefile(degrees)) {
      return new BundledLand(degrees, frame.plane()).pieces();
    }
    PolygonSet land = own != null ? own : PolygonSet.bundledLand(degrees.getEnvelopeInternal());
    return IndexedPolygons.partsOf(
        Reprojection.toPlane(
            degrees.getFactory().buildGeometry(land.around(degrees).polygons()),
            land.system(),
            frame.plane()));
  }
}
