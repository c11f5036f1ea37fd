package org.hepgrid.engine.internal.tessellation;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A convex polygon that half-planes whittle down. Coordinates are relative to an origin, the cell's
 * site, so that small cells far from zero keep their precision.
 */
final class ConvexCell {
  /** The side ax + by ≤ c of a line; {@code site} is the neighbour beyond it, or −1. */
  record HalfPlane(double a, double b, double c, int site) {
    double excess(double x, double y) {
      return a * x + b * y - c;
    }
  }

  // Its corners and sides stray from the circle by 1 part in 10,000.
  private static final int CIRCLE_SIDES = 180;

  final double originX;
  final double originY;
  // Anticlockwise; side k runs from vertex k to the next.
  private double[] xs;
  private double[] ys;
  private HalfPlane[] sides;
  private int size;

  ConvexCell(double originX, double originY, Envelope box) {
    this.originX = originX;
    this.originY = originY;
    double west = box.getMinX() - originX;
    double east = box.getMaxX() - originX;
    double south = box.getMinY() - originY;
    double north = box.getMaxY() - originY;
    xs = new double[] {west, east, east, west};
    ys = new double[] {south, south, north, north};
    sides =
        new HalfPlane[] {
          new HalfPlane(0, -1, -south, -1),
          new HalfPlane(1, 0, east, -1),
          new HalfPlane(0, 1, north, -1),
          new HalfPlane(-1, 0, -west, -1)
        };
    size = 4;
  }

  /** A copy. Sharing the arrays is safe because a cut replaces them. */
  ConvexCell(ConvexCell other) {
    originX = other.originX;
    originY = other.originY;
    xs = other.xs;
    ys = other.ys;
    sides = other.sides;
    size = other.size;
  }

  /** Keeps the part nearer to the first point than to the second, both in plane coordinates. */
  void keepNearer(double keptX, double keptY, double otherX, double otherY, int otherSite) {
    double a = otherX - keptX;
    double b = otherY - keptY;
    double middleX = (keptX - originX) + a / 2;
    double middleY = (keptY - originY) + b / 2;
    double c = a * middleX + b * middleY;
    for (int k = 0; k < size; k++) {
      if (a * xs[k] + b * ys[k] - c > 0) {
        cut(new HalfPlane(a, b, c, otherSite));
        return;
      }
    }
  }

  /**
   * Keeps the part within a radius of a point. The circle is a regular polygon of the same area.
   */
  void keepWithin(double x, double y, double radius) {
    double halfAngle = Math.PI / CIRCLE_SIDES;
    double apothem = radius * Math.sqrt(halfAngle / Math.tan(halfAngle));
    boolean reachesOut = false;
    for (int k = 0; k < size; k++) {
      reachesOut |= Math.hypot(originX + xs[k] - x, originY + ys[k] - y) > apothem;
    }
    for (int side = 0; reachesOut && side < CIRCLE_SIDES; side++) {
      double angle = 2 * halfAngle * side;
      keepNearer(x, y, x + 2 * apothem * Math.cos(angle), y + 2 * apothem * Math.sin(angle), -1);
    }
  }

  private void cut(HalfPlane plane) {
    // Rounding can make a line cross a nearly straight outline more than twice.
    int capacity = size + size / 2 + 1;
    double[] keptX = new double[capacity];
    double[] keptY = new double[capacity];
    HalfPlane[] keptSides = new HalfPlane[capacity];
    int kept = 0;
    for (int k = 0; k < size; k++) {
      int next = k + 1 == size ? 0 : k + 1;
      double here = plane.excess(xs[k], ys[k]);
      double there = plane.excess(xs[next], ys[next]);
      if (here <= 0) {
        keptX[kept] = xs[k];
        keptY[kept] = ys[k];
        keptSides[kept++] = here == 0 && there > 0 ? plane : sides[k];
      }
      if ((here < 0 && there > 0) || (here > 0 && there < 0)) {
        double along = here / (here - there);
        keptX[kept] = xs[k] + along * (xs[next] - xs[k]);
        keptY[kept] = ys[k] + along * (ys[next] - ys[k]);
        keptSides[kept++] = here < 0 ? plane : sides[k];
      }
    }
    xs = keptX;
    ys = keptY;
    sides = keptSides;
    size = kept < 3 ? 0 : kept;
  }

  int size() {
    return size;
  }

  double x(int vertex) {
    return xs[vertex];
  }

  double y(int vertex) {
    return ys[vertex];
  }

  HalfPlane side(int vertex) {
    return sides[vertex];
  }

  double area() {
    return Outline.signedArea(xs, ys, size);
  }

  /** The bounding box, in plane coordinates. */
  Envelope bounds() {
    Envelope box = new Envelope();
    for (int k = 0; k < size; k++) {
      box.expandToInclude(originX + xs[k], originY + ys[k]);
    }
    return box;
  }

  /** The vertices, in plane coordinates. */
  Coordinate[] vertices() {
    Coordinate[] vertices = new Coordinate[size];
    Arrays.setAll(vertices, k -> new Coordinate(originX + xs[k], originY + ys[k]));
    return vertices;
  }

  /** The sites whose bisectors bound the cell, in ascending order. */
  int[] neighbours() {
    int[] sites = new int[size];
    Arrays.setAll(sites, k -> sides[k].site());
    Arrays.sort(sites);
    int count = 0;
    for (int site : sites) {
      if (site >= 0 && (count == 0 || sites[count - 1] != site)) {
        sites[count++] = site;
      }
    }
    return Arrays.copyOf(sites, count);
  }
}
