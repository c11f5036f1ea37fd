package org.hepgrid.engine.internal.command.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.Coefficient;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.recruitment.RickerFit;
import org.hepgrid.stock.internal.recruitment.RickerModels;
import org.hepgrid.stock.internal.recruitment.StockYear;

/** The summary and the tables of the Ricker curves that were fitted on some years. */
record RickerTables(
    RickerModels models, List<StockYear> years, Set<String> flagsOfFit, Journal journal) {
  private static final int MOST_SUMMARISED = 16;

  /** Sums up the full model and the best of the others. */
  void summarise(ResultDraft result) {
    result.summarise(
        "Model %s, fitted on %s, with recruits and spawners in standard deviations:"
            .formatted(
                models.full().name(),
                YearSpans.named(years.stream().map(StockYear::year).toList())));
    StockCommands.summarise(models.full().scaled(), result);
    result.summarise("");
    result.summarise("      AIC  relative likelihood  model");
    models.fits().stream()
        .sorted(Comparator.comparingDouble(RickerFit::aic))
        .limit(MOST_SUMMARISED)
        .map(
            fit ->
                String.format(
                    Locale.ROOT,
                    "%9.2f %20.3g  %s",
                    fit.aic(),
                    models.relativeLikelihood(fit),
                    fit.name()))
        .forEach(result::summarise);
  }

  /** A row for each coefficient of each model. */
  Table coefficients() {
    TableBuilder table =
        new TableBuilder("coefficients")
            .columns(String.class, "model", "term")
            .columns(Double.class, "estimate", "se", "t", "p", "unscaled_estimate", "unscaled_se")
            .columns(Long.class, "years")
            .columns(Double.class, "residual_se_t", "aic", "relative_likelihood")
            .columns(String.class, "flags");
    for (RickerFit fit : models.fits()) {
      List<Coefficient> scaled = fit.scaled();
      List<Coefficient> unscaled = fit.unscaled();
      for (int k = 0; k < scaled.size(); k++) {
        Coefficient one = scaled.get(k);
        table.row(
            List.of(
                fit.name(),
                one.term(),
                one.estimate(),
                one.standardError(),
                one.t(),
                one.p(),
                unscaled.get(k).estimate(),
                unscaled.get(k).standardError(),
                years.size(),
                fit.residualErrorT(),
                fit.aic(),
                models.relativeLikelihood(fit),
                StockCommands.flagsCell(flagsOfFit, fit.flags(), journal)));
      }
    }
    return table.build();
  }

  Table fitted() {
    TableBuilder table =
        new TableBuilder("fitted")
            .columns(Long.class, "year")
            .columns(Double.class, "ssb_t", "recruitment_t", "fitted_t", "standard_t");
    for (StockYear one : years) {
      table.row(
          List.of(
              one.year(),
              one.spawnersT(),
              one.recruitsT(),
              models.full().recruitsT(one),
              models.standard().recruitsT(one)));
    }
    return table.build();
  }

  Table predictions(List<StockYear> wanted, List<String> covariates) {
    TableBuilder table =
        new TableBuilder("recruitment")
            .columns(Long.class, "year")
            .columns(Double.class, "ssb_t", "recruitment_t", "recruitment_se_t", "standard_t")
            .columns(Double.class, covariates.toArray(String[]::new))
            .columns(String.class, "flags");
    List<Integer> extrapolated = new ArrayList<>();
    for (StockYear one : wanted) {
      RickerModels.Prediction prediction = models.predict(one);
      if (prediction.flags().contains(Flag.EXTRAPOLATED)) {
        extrapolated.add(one.year());
      }
      List<String> inherited = Stream.concat(flagsOfFit.stream(), one.flags().stream()).toList();
      List<Object> cells = new ArrayList<>(List.of(one.year(), one.spawnersT()));
      cells.addAll(List.of(prediction.recruitsT(), prediction.errorT(), prediction.standardT()));
      cells.addAll(one.covariates());
      cells.add(StockCommands.flagsCell(inherited, prediction.flags(), journal));
      table.row(cells);
    }
    if (!extrapolated.isEmpty()) {
      journal.notice(Flag.EXTRAPOLATED.explanation(YearSpans.named(extrapolated)));
    }
    journal.notice(
        "recruitment_error_of_curve",
        "recruitment_se_t is the error of the fitted curve. It leaves out the error of ssb_t, and a year's scatter about the curve ({scatter_t:,.0f} t).",
        models.full().residualErrorT());
    return table.build();
  }
}
