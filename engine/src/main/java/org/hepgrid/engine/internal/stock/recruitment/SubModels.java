package org.hepgrid.engine.internal.stock.recruitment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.Coefficient;
import org.hepgrid.engine.internal.series.Years;

/** The Ricker curve with every subset of the covariates, from none to all. */
public final class SubModels {
  private static final int MOST_SUMMARISED = 16;

  private final List<RickerFit> fits = new ArrayList<>();
  private final List<StockYear> years;
  private final double bestAic;

  /** Fits them all. */
  public SubModels(List<StockYear> years, List<String> names, Run run) {
    this.years = years;
    int subsets = 1 << names.size();
    for (int subset = 0; subset < subsets; subset++) {
      run.progress("Fitting", (double) subset / subsets);
      int bits = subset;
      fits.add(
          new RickerFit(
              years,
              names,
              IntStream.range(0, names.size()).filter(k -> (bits >> k & 1) == 1).boxed().toList(),
              fits));
    }
    bestAic = fits.stream().mapToDouble(RickerFit::aic).min().orElseThrow();
  }

  /** The curve with no covariate. */
  public RickerFit standard() {
    return fits.get(0);
  }

  /** The curve with every covariate. */
  public RickerFit full() {
    return fits.get(fits.size() - 1);
  }

  /** A row for each coefficient of each model. */
  public Table table(String flags) {
    TableBuilder table =
        new TableBuilder("coefficients")
            .columns(String.class, "model", "term")
            .columns(Double.class, "estimate", "se", "t", "p", "unscaled_estimate", "unscaled_se")
            .columns(Long.class, "years")
            .columns(Double.class, "residual_se_t", "aic", "relative_likelihood")
            .columns(String.class, "flags");
    for (RickerFit fit : fits) {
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
                likelihood(fit),
                flags));
      }
    }
    return table.build();
  }

  /** Sums up the full model and the best of the others, and warns of a poor curve. */
  public void report(Run run) {
    run.summarise(
        "Model "
            + full().name()
            + ", fitted on "
            + Years.named(years.stream().map(StockYear::year).toList())
            + ", with recruits and spawners in standard deviations:");
    Coefficient.lines(full().scaled()).forEach(run::summarise);
    run.summarise("");
    run.summarise("      AIC  relative likelihood  model");
    fits.stream()
        .sorted(Comparator.comparingDouble(RickerFit::aic))
        .limit(MOST_SUMMARISED)
        .forEach(
            fit ->
                run.summarise(
                    String.format(
                        Locale.ROOT, "%9.2f %20.3g  %s", fit.aic(), likelihood(fit), fit.name())));
    if (full().scaled().get(1).estimate() >= 0) {
      run.notice(
          "Warning: B is not negative, so the curve never turns down, and recruitment grows without limit.");
    }
    if (full().aic() > bestAic) {
      run.notice(
          "A model with fewer covariates has a lower AIC. Predictions use all that --covariates names.");
    }
  }

  private double likelihood(RickerFit fit) {
    return Akaike.relativeLikelihood(fit.aic(), bestAic);
  }
}
