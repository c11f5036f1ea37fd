package org.hepgrid.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Table;
import org.hepgrid.report.internal.drawing.Numerals;

/** Each year's staged eggs under their fitted curve. */
final class StagedChart {
  private static final int MOST_PLOTS = 24;

  private StagedChart() {}

  static Chart of(Result result) {
    Table fits = result.table();
    Rows points = Rows.of(result.attachment("points"));
    List<Plot> plots = new ArrayList<>();
    for (int row = 0; row < fits.size(); row++) {
      String year = fits.text(row, "year");
      Rows own = points.where("year", year);
      double[] ages = own.numbers("age_days");
      double spawning = fits.number(row, "p0");
      double alpha = fits.number(row, "alpha");
      double oldest = DoubleStream.of(ages).max().orElseThrow();
      plots.add(
          new Plot(
              (year.isEmpty() ? "" : year + ": ")
                  + "P0 "
                  + Numerals.of(spawning, 4)
                  + ", α "
                  + Numerals.of(alpha, 2),
              Axis.linear("Age (days)"),
              Axis.linear("Daily production"),
              List.of(
                  Trace.curve(
                      "", Trace.ORANGE, 0, oldest, age -> spawning * Math.exp(-alpha * age)),
                  Trace.points("", Trace.BLUE, ages, own.numbers("daily_production")))));
    }
    Grid grid = new Grid(plots, MOST_PLOTS);
    return new Chart(
        "Production and mortality of staged eggs",
        "Points are the table's rows, and the line is P0·exp(−α·age)",
        Rows.of(fits).isSimulated(),
        grid.rows(),
        "Production is in the table's own unit, and α is per day."
            + grid.omission("split the table to see the others"));
  }
}
