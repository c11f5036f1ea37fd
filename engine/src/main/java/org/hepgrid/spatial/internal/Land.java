package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.shapefiles.Shoreline;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Land, and its removal from a frame. */
public final class Land {
  private Land() {}

  /** The CalCOFI region's land that meets a box of longitude and latitude, as whole polygons. */
  static Geometry bundled(Envelope degrees) {
    return new GeometryFactory()
        .createMultiPolygon(GeometryFactory.toPolygonArray(Shoreline.landWithin(degrees)));
  }

  /** The land's polygons cut down to a box, so that a continent need not be projected whole. */
  public static List<Polygon> within(List<Polygon> land, Envelope box) {
    List<Polygon> pieces = new ArrayList<>();
    for (Polygon polygon : land) {
      if (box.contains(polygon.getEnvelopeInternal())) {
        pieces.add(polygon);
      } else if (box.intersects(polygon.getEnvelopeInternal())) {
        Geometry window = polygon.getFactory().toGeometry(box);
        pieces.addAll(
            IndexedPolygons.partsOf(
                OverlayNGRobust.overlay(polygon, window, OverlayNG.INTERSECTION)));
      }
    }
    return pieces;
  }

  static Geometry cutFrom(Geometry outline, Geometry land) {
    return IndexedPolygons.polygonal(OverlayNGRobust.overlay(outline, land, OverlayNG.DIFFERENCE));
  }
}
