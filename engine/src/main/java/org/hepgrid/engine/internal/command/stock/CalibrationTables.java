package org.hepgrid.engine.internal.command.stock;

import java.util.List;
import java.util.Locale;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.stock.internal.Coefficient;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.biomass.BiomassCalibration;
import org.hepgrid.stock.internal.biomass.BiomassRegression;

/** The summary and the tables of a calibration of biomass. */
final class CalibrationTables {
  private CalibrationTables() {}

  static void summarise(BiomassCalibration calibration, ResultDraft result) {
    BiomassRegression fit = calibration.regression();
    List<Integer> mexican =
        calibration.points().stream()
            .filter(BiomassRegression.Point::mexican)
            .map(BiomassRegression.Point::year)
            .toList();
    String eta = mexican.isEmpty() ? "" : " + eta in " + YearSpans.named(mexican);
    result.summarise(
        "ssb_t = gamma * eggs a day" + eta + ", fitted on " + calibration.span() + ":");
    StockCommands.summarise(fit.terms(), result);
    result.summarise(
        String.format(
            Locale.ROOT,
            "Residual standard error %,.0f t on %d degrees of freedom. R2 about zero %.3f, adjusted %.3f.",
            fit.residualErrorT(),
            fit.freedom(),
            fit.rSquared(),
            fit.adjustedRSquared()));
    result.summarise(
        String.format(
            Locale.ROOT,
            "Gamma implies a daily fecundity of %.4g eggs per gram of adult.",
            fit.impliedEggsPerGram()));
  }

  static Table coefficients(BiomassCalibration calibration) {
    BiomassRegression fit = calibration.regression();
    TableBuilder table =
        new TableBuilder("coefficients")
            .columns(String.class, "term")
            .columns(Double.class, "estimate", "se", "t", "p")
            .columns(Long.class, "years", "df")
            .columns(Double.class, "residual_se_t", "r2", "adjusted_r2");
    for (Coefficient one : fit.terms()) {
      table.row(
          List.of(
              one.term(),
              one.estimate(),
              one.standardError(),
              one.t(),
              one.p(),
              calibration.points().size(),
              one.freedom(),
              fit.residualErrorT(),
              fit.rSquared(),
              fit.adjustedRSquared()));
    }
    return table.build();
  }

  static Table points(BiomassCalibration calibration) {
    TableBuilder table =
        new TableBuilder("calibration")
            .columns(Long.class, "year")
            .columns(Double.class, "eggs_per_day", "ssb_t")
            .columns(Boolean.class, "mexican");
    for (BiomassRegression.Point point : calibration.points()) {
      table.row(List.of(point.year(), point.eggsPerDay(), point.tonnes(), point.mexican()));
    }
    return table.build();
  }
}
