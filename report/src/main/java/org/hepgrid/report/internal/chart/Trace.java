package org.hepgrid.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Values drawn in one way. NaN is not drawn, and breaks a line.
 *
 * @param label its name in the plot's legend; empty for none
 * @param colour 0xRRGGBB
 */
record Trace(Kind kind, String label, int colour, List<Datum> data) {
  // Okabe and Ito's colours, which stay apart under colour blindness.
  static final int BLUE = 0x0072b2;
  static final int ORANGE = 0xd55e00;
  static final int GREEN = 0x009e73;
  static final int PURPLE = 0xcc79a7;
  static final int GREY = 0x555555;
  static final List<Integer> COLOURS = List.of(BLUE, ORANGE, GREEN, PURPLE, GREY);

  private static final int CURVE_STEPS = 80;

  enum Kind {
    LINE,
    DASHED,
    POINTS,
    RINGS,
    INTERVALS
  }

  /** A point, or an interval from y up to top. */
  record Datum(double x, double y, double top) {}

  static Trace line(String label, int colour, double[] x, double[] y) {
    return of(Kind.LINE, label, colour, x, y, y);
  }

  static Trace points(String label, int colour, double[] x, double[] y) {
    return of(Kind.POINTS, label, colour, x, y, y);
  }

  static Trace rings(String label, int colour, double[] x, double[] y) {
    return of(Kind.RINGS, label, colour, x, y, y);
  }

  static Trace intervals(String label, int colour, double[] x, double[] lower, double[] upper) {
    return of(Kind.INTERVALS, label, colour, x, lower, upper);
  }

  /** Intervals of one error either way, cut off at zero. */
  static Trace errors(String label, int colour, double[] x, double[] y, double[] error) {
    return intervals(
        label,
        colour,
        x,
        IntStream.range(0, x.length).mapToDouble(at -> Math.max(0, y[at] - error[at])).toArray(),
        IntStream.range(0, x.length).mapToDouble(at -> y[at] + error[at]).toArray());
  }

  /** The line of a function between two values of x. */
  static Trace curve(String label, int colour, double from, double to, DoubleUnaryOperator y) {
    List<Datum> data = new ArrayList<>();
    for (int step = 0; step <= CURVE_STEPS; step++) {
      double x = from + (to - from) * step / CURVE_STEPS;
      data.add(new Datum(x, y.applyAsDouble(x), y.applyAsDouble(x)));
    }
    return new Trace(Kind.LINE, label, colour, data);
  }

  /** This line, dashed. */
  Trace dashed() {
    return new Trace(Kind.DASHED, label, colour, data);
  }

  /** This line, broken wherever x steps by more than so much, as over a missing year. */
  Trace brokenAtGaps(double widestStep) {
    List<Datum> broken = new ArrayList<>();
    for (Datum datum : data) {
      if (!broken.isEmpty() && datum.x - broken.get(broken.size() - 1).x > widestStep) {
        broken.add(new Datum(Double.NaN, Double.NaN, Double.NaN));
      }
      broken.add(datum);
    }
    return new Trace(kind, label, colour, broken);
  }

  private static Trace of(
      Kind kind, String label, int colour, double[] x, double[] y, double[] top) {
    return new Trace(
        kind,
        label,
        colour,
        IntStream.range(0, x.length).mapToObj(at -> new Datum(x[at], y[at], top[at])).toList());
  }
}
