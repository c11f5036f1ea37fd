package org.hepgrid.report.internal.chart;

import java.util.ArrayList;
import java.util.List;

/** Small plots in rows, as many as a page holds: the last ones, if there are more. */
record Grid(List<Plot> plots, int most) {

  List<Chart.Row> rows() {
    List<Plot> shown = plots.subList(Math.max(0, plots.size() - most), plots.size());
    int columns =
        shown.size() <= 3
            ? Math.max(1, shown.size())
            : shown.size() == 4 ? 2 : shown.size() <= 9 ? 3 : 4;
    double heightPt = shown.size() <= 2 ? 210 : columns < 4 ? 140 : 92;
    List<Chart.Row> rows = new ArrayList<>();
    for (int first = 0; first < shown.size(); first += columns) {
      rows.add(
          new Chart.Row(
              heightPt, columns, shown.subList(first, Math.min(first + columns, shown.size()))));
    }
    return rows;
  }

  /** Whether the plots are too small for long labels. */
  static boolean isCrowded(int plots) {
    return plots > 9;
  }

  /** A sentence, after a space, on what was left out; empty if nothing was. */
  String omission(String remedy) {
    return plots.size() <= most
        ? ""
        : " Only the last "
            + most
            + " of "
            + plots.size()
            + " curves fit on the page; "
            + remedy
            + ".";
  }
}
