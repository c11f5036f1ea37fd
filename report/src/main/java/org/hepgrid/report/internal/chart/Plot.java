package org.hepgrid.report.internal.chart;

import java.util.List;
import java.util.function.DoublePredicate;

/** One panel. Its traces are drawn in order, the last on top. */
record Plot(String heading, Axis x, Axis y, List<Trace> traces) {
  // An estimate of next to nothing must not flatten all the others.
  private static final double WIDEST_LOG_RANGE = 1e7;

  /** Whether a value is too small to count when the y axis gets its limits. */
  DoublePredicate tooSmall() {
    double most =
        traces.stream()
            .filter(trace -> trace.kind() != Trace.Kind.INTERVALS)
            .flatMap(trace -> trace.data().stream())
            .mapToDouble(Trace.Datum::y)
            .filter(Double::isFinite)
            .reduce(0, Math::max);
    return value -> y.kind() == Axis.Kind.LOG && value <= most / WIDEST_LOG_RANGE;
  }
}
