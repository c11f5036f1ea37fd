package org.hepgrid.report.internal.drawing;

import java.util.List;

/**
 * A white page with marks on it, the last on top.
 *
 * @param title what a screen reader says of it
 */
public record Drawing(
    String title, double widthPt, double heightPt, int dotsPerInch, List<Mark> marks) {
  /** The printer's point. */
  public static final double POINTS_PER_INCH = 72;
}
