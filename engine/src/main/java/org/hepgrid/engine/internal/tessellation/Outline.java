package org.hepgrid.engine.internal.tessellation;

import java.util.Arrays;

/** A closed path under construction, which need not be simple. */
final class Outline {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  /** The shoelace formula: positive for an anticlockwise path. */
  static double signedArea(double[] xs, double[] ys, int size) {
    double twice = 0;
    for (int k = 2; k < size; k++) {
      twice += (xs[k - 1] - xs[0]) * (ys[k] - ys[0]) - (xs[k] - xs[0]) * (ys[k - 1] - ys[0]);
    }
    return twice / 2;
  }

  void add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  /**
   * The signed area inside the cell, by Sutherland and Hodgman's clipping. The bridges that it
   * leaves along the cell's sides enclose nothing, so they do no harm to an area.
   */
  double signedAreaWithin(ConvexCell cell) {
    Outline rest = this;
    for (int k = 0; k < cell.size() && rest.size > 2; k++) {
      rest = rest.inside(cell.side(k));
    }
    return signedArea(rest.xs, rest.ys, rest.size);
  }

  private Outline inside(ConvexCell.HalfPlane plane) {
    Outline kept = new Outline();
    int previous = size - 1;
    double before = plane.excess(xs[previous], ys[previous]);
    for (int k = 0; k < size; k++) {
      double here = plane.excess(xs[k], ys[k]);
      if ((before > 0) != (here > 0)) {
        double along = before / (before - here);
        kept.add(
            xs[previous] + along * (xs[k] - xs[previous]),
            ys[previous] + along * (ys[k] - ys[previous]));
      }
      if (here <= 0) {
        kept.add(xs[k], ys[k]);
      }
      previous = k;
      before = here;
    }
    return kept;
  }
}
