package org.hepgrid.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Table;
import org.hepgrid.report.internal.drawing.Numerals;

/** Recruits against spawners under the Ricker curve, and through the years. */
final class RecruitmentChart {
  private static final String RECRUITS = "Recruitment (t)";

  private RecruitmentChart() {}

  static Chart of(Result result) {
    Table terms = result.attachment("coefficients");
    Rows fitted = Rows.of(result.attachment("fitted"));
    String full = terms.text(terms.size() - 1, "model");
    boolean environmental = !full.equals(terms.text(0, "model"));
    double[] spawners = fitted.numbers("ssb_t");
    double[] years = fitted.numbers("year");
    // The standard curve's A and B come first.
    double a = terms.number(0, "unscaled_estimate");
    double b = terms.number(1, "unscaled_estimate");
    List<Trace> curve = new ArrayList<>();
    curve.add(
        Trace.curve(
                "standard Ricker",
                Trace.GREY,
                0,
                DoubleStream.of(spawners).max().orElseThrow(),
                s -> a * s * Math.exp(b * s))
            .dashed());
    curve.add(Trace.points("observed", Trace.BLUE, spawners, fitted.numbers("recruitment_t")));
    List<Trace> series = new ArrayList<>();
    series.add(
        Trace.line("standard Ricker", Trace.GREY, years, fitted.numbers("standard_t"))
            .brokenAtGaps(1)
            .dashed());
    if (environmental) {
      curve.add(
          Trace.rings(
              "fitted with covariates", Trace.ORANGE, spawners, fitted.numbers("fitted_t")));
      series.add(
          Trace.line("fitted with covariates", Trace.ORANGE, years, fitted.numbers("fitted_t"))
              .brokenAtGaps(1));
    }
    series.add(Trace.points("observed", Trace.BLUE, years, fitted.numbers("recruitment_t")));
    boolean predicts = result.settings().given().contains(Option.PREDICT);
    Rows rows = Rows.of(result.table());
    if (predicts) {
      double[] recruits = rows.numbers("recruitment_t");
      series.add(
          Trace.errors(
              "", Trace.GREEN, rows.numbers("year"), recruits, rows.numbers("recruitment_se_t")));
      series.add(
          Trace.rings(
              "predicted, ± 1 standard error", Trace.GREEN, rows.numbers("year"), recruits));
    }
    return new Chart(
        "Recruitment and spawning biomass",
        "Standard Ricker: AIC "
            + Numerals.of(terms.number(0, "aic"), 4)
            + (environmental
                ? " · with "
                    + full.replace("+", ", ")
                    + ": AIC "
                    + Numerals.of(terms.number(terms.size() - 1, "aic"), 4)
                : "")
            + " · "
            + years.length
            + " years",
        rows.isSimulated(),
        List.of(
            Chart.Row.of(
                210,
                new Plot(
                    "Curve", Axis.linear("Spawning biomass (t)"), Axis.linear(RECRUITS), curve)),
            Chart.Row.of(210, new Plot("Series", Axis.years(), Axis.linear(RECRUITS), series))),
        "Fitted by least squares."
            + (predicts
                ? " Bars are errors of the fitted curve, and leave out a year's scatter about it."
                : "")
            + (rows.flagged("doubtful_scaling").isEmpty()
                ? ""
                : " Warning: the biomass was scaled from egg production, which NOAA (2016) found not credible for recent years."));
  }
}
