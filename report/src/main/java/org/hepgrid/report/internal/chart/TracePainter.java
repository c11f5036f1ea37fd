package org.hepgrid.report.internal.chart;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.report.internal.chart.Trace.Datum;
import org.hepgrid.report.internal.drawing.Mark;
import org.hepgrid.report.internal.drawing.Mark.Figure;
import org.hepgrid.report.internal.drawing.Mark.Ink;

/** Draws traces in a box. A point below a log axis is a triangle at its foot. */
record TracePainter(Rectangle2D box, Scale across, Scale up) {
  private static final double RADIUS_PT = 1.9;

  /** A short piece of the trace, for a legend. */
  static List<Mark> sample(Trace trace, Rectangle2D box) {
    Scale unit = new Scale(Axis.Kind.LINEAR, 0, 1);
    List<Datum> data =
        switch (trace.kind()) {
          case LINE, DASHED -> List.of(new Datum(0, 0.5, 0.5), new Datum(1, 0.5, 0.5));
          case POINTS, RINGS -> List.of(new Datum(0.5, 0.5, 0.5));
          case INTERVALS -> List.of(new Datum(0.5, 0, 1));
        };
    return new TracePainter(box, unit, unit)
        .paint(new Trace(trace.kind(), "", trace.colour(), data));
  }

  double x(double value) {
    return box.getX() + across.share(value) * box.getWidth();
  }

  double y(double value) {
    return box.getMaxY() - up.share(value) * box.getHeight();
  }

  List<Mark> paint(Trace trace) {
    if (trace.kind() == Trace.Kind.LINE || trace.kind() == Trace.Kind.DASHED) {
      double dashPt = trace.kind() == Trace.Kind.DASHED ? 3 : 0;
      return List.of(new Figure(path(trace), new Ink(Mark.NONE, trace.colour(), 0.9, dashPt)));
    }
    List<Mark> marks = new ArrayList<>();
    for (Datum datum : trace.data()) {
      if (isKnown(datum)) {
        marks.add(trace.kind() == Trace.Kind.INTERVALS ? bar(datum, trace) : point(datum, trace));
      }
    }
    return marks;
  }

  private Path2D path(Trace trace) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Datum datum : trace.data()) {
      boolean shows = isKnown(datum) && !up.lacks(datum.y());
      if (shows && joined) {
        path.lineTo(x(datum.x()), y(datum.y()));
      } else if (shows) {
        path.moveTo(x(datum.x()), y(datum.y()));
      }
      joined = shows;
    }
    return path;
  }

  private Mark bar(Datum datum, Trace trace) {
    double x = x(datum.x());
    // Halfway to white, so that points and lines stay in front.
    int pale = ((trace.colour() >> 1) & 0x7f7f7f) + 0x808080;
    return new Figure(
        new Line2D.Double(
            x, Math.min(box.getMaxY(), y(datum.y())), x, Math.max(box.getY(), y(datum.top()))),
        Ink.line(pale, 1.1));
  }

  private Mark point(Datum datum, Trace trace) {
    double x = x(datum.x());
    double y = y(datum.y());
    if (up.lacks(datum.y())) {
      Path2D triangle = new Path2D.Double();
      triangle.moveTo(x, y);
      triangle.lineTo(x - 1.2 * RADIUS_PT, y - 2.2 * RADIUS_PT);
      triangle.lineTo(x + 1.2 * RADIUS_PT, y - 2.2 * RADIUS_PT);
      triangle.closePath();
      return new Figure(triangle, Ink.line(trace.colour(), 0.7));
    }
    boolean ring = trace.kind() == Trace.Kind.RINGS;
    double radius = ring ? 1.6 * RADIUS_PT : RADIUS_PT;
    return new Figure(
        new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius),
        ring ? Ink.line(trace.colour(), 0.7) : Ink.fill(trace.colour()));
  }

  private boolean isKnown(Datum datum) {
    return Double.isFinite(datum.x() + datum.y() + datum.top()) && !across.lacks(datum.x());
  }
}
