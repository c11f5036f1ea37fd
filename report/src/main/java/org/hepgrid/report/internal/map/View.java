package org.hepgrid.report.internal.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.report.internal.map.Panel.Site;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** The part of the frame's plane that a panel shows, in points from the panel's top left corner. */
final class View {
  /** The engine supplies land for a little more than this share of the frame's longer side. */
  private static final double MOST_MARGIN = 0.14;

  final Rectangle2D box;
  private final CoordinateSystem plane;
  private final Envelope window;
  private final double ptPerUnit;
  private final double pixelPt;

  View(CoordinateSystem plane, Envelope window, double widthPt, double pixelPt) {
    this.plane = plane;
    this.window = window;
    this.pixelPt = pixelPt;
    ptPerUnit = widthPt / window.getWidth();
    box = new Rectangle2D.Double(0, 0, widthPt, window.getHeight() * ptPerUnit);
  }

  /** The frame and every sampled station, with room for line labels if they are wanted. */
  static Envelope window(MapContent content, boolean labelled) {
    Envelope window = new Envelope(content.frame.getEnvelopeInternal());
    double size = window.maxExtent();
    window.expandBy(
        size * (window.getWidth() < size / 2 ? MOST_MARGIN : labelled ? 0.09 : 0.03),
        size * (window.getHeight() < size / 2 ? MOST_MARGIN : labelled ? 0.05 : 0.03));
    for (Panel panel : content.panels) {
      for (Site site : panel.sampled()) {
        Envelope around = new Envelope(site.position());
        around.expandBy(0.02 * size);
        window.expandToInclude(around);
      }
    }
    return window;
  }

  /** The window, widened toward a ratio of width to height as far as there is land to show. */
  static Envelope widened(Envelope window, MapContent content, double widthPerHeight) {
    Envelope frame = content.frame.getEnvelopeInternal();
    double room = MOST_MARGIN * frame.maxExtent();
    double wanted = (widthPerHeight * window.getHeight() - window.getWidth()) / 2;
    Envelope wider = new Envelope(window);
    if (wanted > 0) {
      wider.expandToInclude(
          Math.max(window.getMinX() - wanted, frame.getMinX() - room), window.getMinY());
      wider.expandToInclude(
          Math.min(window.getMaxX() + wanted, frame.getMaxX() + room), window.getMinY());
    }
    return wider;
  }

  /** A position in the plane's own unit. */
  static Coordinate onPlane(CoordinateSystem plane, LonLat position) {
    Metres point = plane.fromLonLat(position);
    return new Coordinate(point.xM() / plane.metresPerUnit(), point.yM() / plane.metresPerUnit());
  }

  /** Whether there is room for every label. */
  boolean isLarge() {
    return Math.max(box.getWidth(), box.getHeight()) >= 200;
  }

  double ptPerKm() {
    return 1000 * ptPerUnit / plane.metresPerUnit();
  }

  Point2D at(Coordinate position) {
    return new Point2D.Double(x(position.x), y(position.y));
  }

  /** Null if the projection has no place for it. */
  @Nullable Point2D at(LonLat position) {
    try {
      return at(onPlane(plane, position));
    } catch (IllegalArgumentException offTheMap) {
      return null;
    }
  }

  /** Null if the point is beyond the edge of the Earth. */
  @Nullable LonLat inDegrees(double xPt, double yPt) {
    try {
      return plane.toLonLat(window.getMinX() + xPt / ptPerUnit, window.getMaxY() - yPt / ptPerUnit);
    } catch (IllegalArgumentException offTheMap) {
      return null;
    }
  }

  /** The rings of polygons, less each vertex that is within a pixel of the last one kept. */
  Path2D path(List<Geometry> shapes) {
    return path(shapes, pixelPt);
  }

  /** A cell keeps finer detail, or slivers would open between it and its neighbours. */
  Path2D cell(Geometry cell) {
    return path(List.of(cell), pixelPt / 8);
  }

  private Path2D path(List<Geometry> shapes, double finestPt) {
    Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    for (Geometry shape : shapes) {
      for (Object part : PolygonExtracter.getPolygons(shape)) {
        if (part instanceof Polygon polygon && polygon.getEnvelopeInternal().intersects(window)) {
          add(polygon.getExteriorRing().getCoordinateSequence(), finestPt, path);
          for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
            add(polygon.getInteriorRingN(hole).getCoordinateSequence(), finestPt, path);
          }
        }
      }
    }
    return path;
  }

  private void add(CoordinateSequence ring, double finestPt, Path2D path) {
    double lastX = x(ring.getX(0));
    double lastY = y(ring.getY(0));
    boolean started = false;
    for (int k = 1; k < ring.size(); k++) {
      double x = x(ring.getX(k));
      double y = y(ring.getY(k));
      if (Point2D.distanceSq(x, y, lastX, lastY) >= finestPt * finestPt) {
        if (!started) {
          path.moveTo(lastX, lastY);
          started = true;
        }
        path.lineTo(x, y);
        lastX = x;
        lastY = y;
      }
    }
    if (started) {
      path.closePath();
    }
  }

  private double x(double east) {
    return (east - window.getMinX()) * ptPerUnit;
  }

  private double y(double north) {
    return (window.getMaxY() - north) * ptPerUnit;
  }
}
