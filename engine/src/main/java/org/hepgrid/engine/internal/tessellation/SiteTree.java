package org.hepgrid.engine.internal.tessellation;

import java.util.Arrays;

/**
 * Sites halved again and again along their longest direction. Each group's box is turned to fit it,
 * because upright boxes round a slanting ship's track stick out into every cell.
 */
final class SiteTree {
  private static final int SITES_PER_LEAF = 8;
  // Keeps rounding from hiding a site that does reach a cell.
  private static final double SLACK = 1e-14;

  private final double[] xs;
  private final double[] ys;
  private final int[] order;
  // Node 1 holds every site; the halves of node n are 2n and 2n + 1.
  private final Box[] boxes;

  /** A rectangle whose long axis is (cos, sin), with extents measured from (x, y). */
  private record Box(
      double x,
      double y,
      double cos,
      double sin,
      double minAlong,
      double maxAlong,
      double minAcross,
      double maxAcross) {

    double distanceSquared(double dx, double dy) {
      double along = dx * cos + dy * sin;
      double across = dy * cos - dx * sin;
      double gapAlong = gap(along, minAlong, maxAlong);
      double gapAcross = gap(across, minAcross, maxAcross);
      return gapAlong * gapAlong + gapAcross * gapAcross;
    }

    private static double gap(double value, double min, double max) {
      if (value < min) {
        return min - value;
      }
      return value > max ? value - max : 0;
    }
  }

  SiteTree(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    order = new int[xs.length];
    Arrays.setAll(order, site -> site);
    boxes = new Box[4 * (xs.length / SITES_PER_LEAF + 1)];
    build(1, 0, xs.length, new double[xs.length]);
  }

  /** Cuts the cell of a site down by every other site that is nearer to some part of it. */
  void cut(ConvexCell cell, int site) {
    cut(cell, site, 1, 0, order.length);
  }

  private void cut(ConvexCell cell, int site, int node, int from, int to) {
    if (to - from <= SITES_PER_LEAF) {
      for (int k = from; k < to; k++) {
        int other = order[k];
        if (other != site) {
          cell.keepNearer(xs[site], ys[site], xs[other], ys[other], other);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    boolean lowFirst = distanceSquared(2 * node, cell) <= distanceSquared(2 * node + 1, cell);
    for (int turn = 0; turn < 2; turn++) {
      boolean low = lowFirst == (turn == 0);
      int half = low ? 2 * node : 2 * node + 1;
      if (reaches(boxes[half], cell)) {
        cut(cell, site, half, low ? from : middle, low ? middle : to);
      }
    }
  }

  private double distanceSquared(int node, ConvexCell cell) {
    Box box = boxes[node];
    return box.distanceSquared(cell.originX - box.x, cell.originY - box.y);
  }

  /**
   * A site can cut a convex cell only if it is nearer than the cell's own to one of its corners.
   */
  private static boolean reaches(Box box, ConvexCell cell) {
    double dx = cell.originX - box.x;
    double dy = cell.originY - box.y;
    for (int k = 0; k < cell.size(); k++) {
      double x = cell.x(k);
      double y = cell.y(k);
      if (box.distanceSquared(dx + x, dy + y) <= (x * x + y * y) * (1 + SLACK)) {
        return true;
      }
    }
    return false;
  }

  private void build(int node, int from, int to, double[] along) {
    double x = 0;
    double y = 0;
    for (int k = from; k < to; k++) {
      x += xs[order[k]] / (to - from);
      y += ys[order[k]] / (to - from);
    }
    double angle = principalAngle(from, to, x, y);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double minAlong = Double.POSITIVE_INFINITY;
    double maxAlong = Double.NEGATIVE_INFINITY;
    double minAcross = Double.POSITIVE_INFINITY;
    double maxAcross = Double.NEGATIVE_INFINITY;
    for (int k = from; k < to; k++) {
      double dx = xs[order[k]] - x;
      double dy = ys[order[k]] - y;
      along[k] = dx * cos + dy * sin;
      minAlong = Math.min(minAlong, along[k]);
      maxAlong = Math.max(maxAlong, along[k]);
      minAcross = Math.min(minAcross, dy * cos - dx * sin);
      maxAcross = Math.max(maxAcross, dy * cos - dx * sin);
    }
    double pad = SLACK * (maxAlong - minAlong);
    boxes[node] =
        new Box(x, y, cos, sin, minAlong - pad, maxAlong + pad, minAcross - pad, maxAcross + pad);
    if (to - from > SITES_PER_LEAF) {
      int middle = (from + to) >>> 1;
      partition(along, from, to - 1, middle);
      build(2 * node, from, middle, along);
      build(2 * node + 1, middle, to, along);
    }
  }

  private double principalAngle(int from, int to, double meanX, double meanY) {
    double xxLessYy = 0;
    double xy = 0;
    for (int k = from; k < to; k++) {
      double dx = xs[order[k]] - meanX;
      double dy = ys[order[k]] - meanY;
      xxLessYy += dx * dx - dy * dy;
      xy += dx * dy;
    }
    return Math.atan2(2 * xy, xxLessYy) / 2;
  }

  /** Hoare's selection: moves the sites with the smaller keys before the given rank. */
  private void partition(double[] keys, int first, int last, int rank) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = keys[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(keys, left++, right--);
        }
      }
      if (right < rank) {
        low = left;
      }
      if (rank < left) {
        high = right;
      }
    }
  }

  private void swap(double[] keys, int a, int b) {
    double key = keys[a];
    keys[a] = keys[b];
    keys[b] = key;
    int site = order[a];
    order[a] = order[b];
    order[b] = site;
  }
}
