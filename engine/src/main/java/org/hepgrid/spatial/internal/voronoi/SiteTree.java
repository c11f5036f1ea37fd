package org.hepgrid.spatial.internal.voronoi;

import java.util.Arrays;

/**
 * Sites halved again and again along their longest direction. Each group's box is turned to fit it,
 * because upright boxes round a slanting ship's track stick out into every cell.
 */
final class SiteTree {
  private static final int SITES_PER_LEAF = 8;
  private static final int FELLOWS_EACH_WAY = 6;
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

    /** From a point that is given relative to a cell's site. */
    double distanceSquared(ConvexCell cell, double pointX, double pointY) {
      double dx = (cell.originX - x) + pointX;
      double dy = (cell.originY - y) + pointY;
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

  /**
   * The site at a place in the tree's order, in which sites that are near each other come together.
   */
  int siteAt(int place) {
    return order[place];
  }

  /** Cuts a cell by the sites next to its own in the tree's order, which are mostly its nearest. */
  void cutByFellows(ConvexCell cell, int place) {
    for (int step = 1; step <= FELLOWS_EACH_WAY; step++) {
      if (place - step >= 0) {
        cutBy(cell, order[place - step]);
      }
      if (place + step < order.length) {
        cutBy(cell, order[place + step]);
      }
    }
  }

  /**
   * Cuts a cell until no site is nearer than its own to any of its corners; a convex cell is then
   * final. Asking from the corners finds the few sites that matter, even on a far leg of a ship's
   * track.
   */
  void finish(ConvexCell cell) {
    Search search = new Search(cell);
    for (int corner = cell.openCorner(); corner >= 0; corner = cell.openCorner()) {
      int rival = search.nearestTo(cell.x(corner), cell.y(corner));
      cell.settle(corner);
      if (rival >= 0) {
        cutBy(cell, rival);
      }
    }
  }

  private void cutBy(ConvexCell cell, int other) {
    cell.keepNearer(cell.originX, cell.originY, xs[other], ys[other], other);
  }

  /** Finds the site nearest to a corner, among those nearer than the cell's own. */
  private final class Search {
    private final ConvexCell cell;
    // A site is offered once: rounding could otherwise make it shave the same corner for ever.
    private int[] offered = new int[8];
    private int offeredCount;
    private double x;
    private double y;
    private double reach;
    // The best squared distance so far, less that of the cell's own site.
    private double bestLead;
    private int best;

    Search(ConvexCell cell) {
      this.cell = cell;
    }

    int nearestTo(double cornerX, double cornerY) {
      x = cornerX;
      y = cornerY;
      reach = (x * x + y * y) * (1 + SLACK);
      bestLead = 0;
      best = -1;
      visit(1, 0, order.length);
      if (best >= 0) {
        offered =
            offeredCount < offered.length ? offered : Arrays.copyOf(offered, 2 * offeredCount);
        offered[offeredCount++] = best;
      }
      return best;
    }

    private void visit(int node, int from, int to) {
      if (to - from <= SITES_PER_LEAF) {
        for (int k = from; k < to; k++) {
          double dx = xs[order[k]] - cell.originX;
          double dy = ys[order[k]] - cell.originY;
          double lead = dx * (dx - 2 * x) + dy * (dy - 2 * y);
          if (lead < bestLead && isNew(order[k])) {
            bestLead = lead;
            best = order[k];
          }
        }
        return;
      }
      int middle = (from + to) >>> 1;
      double low = boxes[2 * node].distanceSquared(cell, x, y);
      double high = boxes[2 * node + 1].distanceSquared(cell, x, y);
      boolean lowFirst = low <= high;
      if (lowFirst && low <= reach + bestLead) {
        visit(2 * node, from, middle);
      }
      if (high <= reach + bestLead) {
        visit(2 * node + 1, middle, to);
      }
      if (!lowFirst && low <= reach + bestLead) {
        visit(2 * node, from, middle);
      }
    }

    private boolean isNew(int site) {
      for (int k = 0; k < offeredCount; k++) {
        if (offered[k] == site) {
          return false;
        }
      }
      return !cell.isBoundedBy(site);
    }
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
