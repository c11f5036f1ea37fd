package org.hepgrid.report.internal.chart;

import java.util.List;

/**
 * What a chart shows.
 *
 * @param simulated whether the page is marked SIMULATED
 * @param rows from the top; the plots of a row share its width
 */
record Chart(String title, String subtitle, boolean simulated, List<Row> rows, String footnote) {

  /** Plots side by side, each a column wide. The height includes headings and axes. */
  record Row(double heightPt, int columns, List<Plot> plots) {
    /** A row that its plots fill. */
    static Row of(double heightPt, Plot... plots) {
      return new Row(heightPt, plots.length, List.of(plots));
    }
  }
}
