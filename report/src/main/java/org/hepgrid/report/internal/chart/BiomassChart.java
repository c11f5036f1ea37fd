package org.hepgrid.report.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Table;
import org.hepgrid.report.internal.drawing.Numerals;

/** The calibration's fit, if there is one, over the series of spawning biomass. */
final class BiomassChart {
  private static final double TRILLION = 1e12;
  private static final String BIOMASS = "Spawning biomass (t)";

  private BiomassChart() {}

  static Chart of(Result result) {
    boolean calibrated = result.settings().given().contains(Option.CALIBRATION);
    Rows rows = Rows.of(result.table());
    double[] years = rows.numbers("year");
    double[] tonnes = rows.numbers("ssb_t");
    List<Trace> series = new ArrayList<>();
    series.add(
        Trace.errors("± 1 standard error", Trace.BLUE, years, tonnes, rows.numbers("ssb_se_t")));
    series.add(Trace.line("", Trace.BLUE, years, tonnes).brokenAtGaps(1));
    series.add(Trace.points("from egg production", Trace.BLUE, years, tonnes));
    List<Chart.Row> panels = new ArrayList<>();
    if (calibrated) {
      Rows known = Rows.of(result.attachment("calibration"));
      series.add(Trace.rings("known", Trace.GREY, known.numbers("year"), known.numbers("ssb_t")));
      panels.add(Chart.Row.of(210, calibration(known, result.attachment("coefficients"))));
    }
    panels.add(Chart.Row.of(210, new Plot("Series", Axis.years(), Axis.linear(BIOMASS), series)));
    return new Chart(
        "Spawning biomass from egg production",
        (calibrated ? "Regression on known biomass" : "From the adults' daily fecundity")
            + " · area "
            + areas(rows)
            + " km²",
        rows.isSimulated(),
        panels,
        "Warning: NOAA (2016) found that scaling egg production gave no credible biomass for recent years."
            + (calibrated
                ? " Bars are errors of the fitted mean: they leave out the error of egg production, and the scatter about the line."
                : ""));
  }

  /** One area, or the least and the greatest. */
  private static String areas(Rows rows) {
    DoubleSummaryStatistics km2 = DoubleStream.of(rows.numbers("area_km2")).summaryStatistics();
    return DoubleStream.of(km2.getMin(), km2.getMax())
        .mapToObj(area -> Numerals.of(area, 7))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private static Plot calibration(Rows known, Table terms) {
    double gamma = terms.number(0, "estimate");
    List<Trace> traces = new ArrayList<>();
    known
        .by("mexican")
        .forEach(
            (flag, rows) -> {
              boolean mexican = Boolean.parseBoolean(flag);
              int colour = mexican ? Trace.ORANGE : Trace.BLUE;
              double eta = mexican ? terms.number(1, "estimate") : 0;
              double[] eggs =
                  DoubleStream.of(rows.numbers("eggs_per_day"))
                      .map(count -> count / TRILLION)
                      .toArray();
              String label =
                  mexican
                      ? "years with the Mexican term"
                      : terms.size() > 1 ? "other years" : "known years";
              traces.add(
                  Trace.curve(
                      "",
                      colour,
                      0,
                      DoubleStream.of(eggs).max().orElseThrow(),
                      x -> gamma * x * TRILLION + eta));
              traces.add(Trace.points(label, colour, eggs, rows.numbers("ssb_t")));
            });
    return new Plot(
        "Calibration: γ "
            + Numerals.of(gamma, 4)
            + " t per egg a day"
            + (terms.size() > 1 ? ", η " + Numerals.of(terms.number(1, "estimate"), 4) + " t" : "")
            + ", "
            + terms.text(0, "years")
            + " years",
        Axis.linear("Egg production over the area (trillions of eggs a day)"),
        Axis.linear("Known spawning biomass (t)"),
        traces);
  }
}
