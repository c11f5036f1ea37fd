package org.hepgrid.report.internal.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.crs.LonLat;
import org.hepgrid.report.internal.drawing.Mark;
import org.hepgrid.report.internal.drawing.Mark.Anchor;
import org.hepgrid.report.internal.drawing.Numerals;
import org.hepgrid.report.internal.drawing.Type;
import org.locationtech.jts.geom.Envelope;

/** Meridians and parallels, labelled where they cross a panel's bottom and left edges. */
final class Graticule {
  private static final int PROBES = 8;
  private static final int SEGMENTS = 90;

  final Path2D lines = new Path2D.Float();
  final List<Mark> longitudes = new ArrayList<>();
  final List<Mark> latitudes = new ArrayList<>();
  private final View view;
  private final Type type;

  Graticule(View view) {
    this.view = view;
    type = new Type(view.isLarge() ? 7.5 : 5.5, false, Style.SOFT_TEXT);
    Envelope degrees = extent();
    if (degrees.isNull()) {
      return;
    }
    double spacingPt = view.box.getWidth() > 300 ? 62 : view.isLarge() ? 30 : 22;
    double eastStep = step(degrees.getWidth() * spacingPt / view.box.getWidth());
    double northStep = step(degrees.getHeight() * spacingPt / view.box.getHeight());
    degrees.expandBy(degrees.getWidth() < 300 ? eastStep / 2 : 0, northStep / 2);
    double south = Math.max(-90, degrees.getMinY());
    double north = Math.min(90, degrees.getMaxY());
    for (double k = Math.ceil(degrees.getMinX() / eastStep);
        k * eastStep < degrees.getMaxX();
        k++) {
      trace(new LonLat(k * eastStep, south), new LonLat(k * eastStep, north), true);
    }
    for (double k = Math.ceil(south / northStep); k * northStep < north; k++) {
      trace(
          new LonLat(degrees.getMinX(), k * northStep),
          new LonLat(degrees.getMaxX(), k * northStep),
          false);
    }
  }

  /** Longitudes run on past 180°, so that a view across that meridian has one range. */
  private Envelope extent() {
    Envelope degrees = new Envelope();
    LonLat centre = view.inDegrees(view.box.getCenterX(), view.box.getCenterY());
    double middle = centre == null ? 0 : centre.longitudeDeg();
    for (int across = 0; across <= PROBES; across++) {
      for (int down = 0; down <= PROBES; down++) {
        LonLat probe =
            view.inDegrees(
                view.box.getWidth() * across / PROBES, view.box.getHeight() * down / PROBES);
        if (probe != null) {
          degrees.expandToInclude(
              middle + Math.IEEEremainder(probe.longitudeDeg() - middle, 360), probe.latitudeDeg());
        }
      }
    }
    for (int pole = -90; pole <= 90; pole += 180) {
      Point2D point = view.at(new LonLat(middle, pole));
      if (point != null && view.box.contains(point)) {
        degrees.init(
            -180, 180, Math.min(pole, degrees.getMinY()), Math.max(pole, degrees.getMaxY()));
      }
    }
    return degrees;
  }

  private static double step(double leastDeg) {
    return leastDeg > 10 ? 30 : Numerals.roundUp(Math.max(leastDeg, 1e-7));
  }

  private void trace(LonLat from, LonLat to, boolean isMeridian) {
    Point2D last = null;
    for (int k = 0; k <= SEGMENTS; k++) {
      double share = k / (double) SEGMENTS;
      double eastDeg = from.longitudeDeg() + share * (to.longitudeDeg() - from.longitudeDeg());
      double northDeg = from.latitudeDeg() + share * (to.latitudeDeg() - from.latitudeDeg());
      Point2D point = view.at(new LonLat(Math.IEEEremainder(eastDeg, 360), northDeg));
      // A leap is the projection's seam.
      if (point != null && last != null && point.distance(last) < view.box.getWidth() / 2) {
        lines.lineTo(point.getX(), point.getY());
        if (isMeridian) {
          labelMeridian(last, point, Math.IEEEremainder(eastDeg, 360));
        } else {
          labelParallel(last, point, northDeg);
        }
      } else if (point != null) {
        lines.moveTo(point.getX(), point.getY());
      }
      last = point;
    }
  }

  private void labelMeridian(Point2D a, Point2D b, double eastDeg) {
    Rectangle2D box = view.box;
    double share = (box.getHeight() - a.getY()) / (b.getY() - a.getY());
    double x = a.getX() + share * (b.getX() - a.getX());
    String words = name(eastDeg, "E", "W");
    double halfPt = type.widthPt(words) / 2;
    if (share >= 0 && share < 1 && x > halfPt - 1 && x < box.getWidth() - halfPt + 1) {
      double y = box.getHeight() + type.sizePt() + 2;
      addIfClear(longitudes, new Mark.Text(words, x, y, Anchor.MIDDLE, type), 2 * halfPt + 3);
    }
  }

  private void labelParallel(Point2D a, Point2D b, double northDeg) {
    double share = a.getX() / (a.getX() - b.getX());
    double y = a.getY() + share * (b.getY() - a.getY());
    if (share >= 0 && share < 1 && y > 0 && y < view.box.getHeight()) {
      String words = name(northDeg, "N", "S");
      addIfClear(
          latitudes, new Mark.Text(words, -3, y + baselineDropPt(type), Anchor.END, type), 9);
    }
  }

  /** How far below its parallel a label's baseline is. */
  static double baselineDropPt(Type type) {
    return type.sizePt() / 3;
  }

  private static void addIfClear(List<Mark> labels, Mark.Text label, double roomPt) {
    for (Mark mark : labels) {
      if (mark instanceof Mark.Text other
          && Point2D.distance(label.x(), label.y(), other.x(), other.y()) < roomPt) {
        return;
      }
    }
    labels.add(label);
  }

  /** The room that the latitudes take to the left of the panel. */
  double marginPt() {
    double widest = 0;
    for (Mark mark : latitudes) {
      if (mark instanceof Mark.Text label) {
        widest = Math.max(widest, type.widthPt(label.words()));
      }
    }
    return widest + 3;
  }

  private static String name(double degrees, String positive, String negative) {
    double size = Math.rint(Math.abs(degrees) * 1e7) / 1e7;
    String side = size == 0 || size == 180 ? "" : degrees > 0 ? positive : negative;
    return Numerals.of(size, 10) + "°" + side;
  }
}
