package org.hepgrid.stock.internal.recruitment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** The Ricker curve with every subset of the covariates, from none to all. */
public final class RickerModels {
  /** Every subset is fitted, so each covariate doubles the work. */
  public static final int MOST_COVARIATES = 10;

  /**
   * A year's recruits; NaN where the year lacks a value.
   *
   * @param recruitsT by the curve with every covariate
   * @param errorT the standard error of that curve
   * @param standardT by the curve with no covariate
   */
  public record Prediction(double recruitsT, double errorT, double standardT, Set<Flag> flags) {}

  private final List<RickerFit> fits = new ArrayList<>();
  private final double bestAic;

  /** Fits them all on the same complete years, so that their AICs compare. */
  public RickerModels(List<StockYear> years, List<String> covariates, Journal journal) {
    int subsets = 1 << covariates.size();
    for (int subset = 0; subset < subsets; subset++) {
      journal.progress("Fitting", (double) subset / subsets);
      int bits = subset;
      List<Integer> chosen =
          IntStream.range(0, covariates.size()).filter(k -> (bits >> k & 1) == 1).boxed().toList();
      fits.add(new RickerFit(years, covariates, chosen, fits));
    }
    bestAic = fits.stream().mapToDouble(RickerFit::aic).min().orElseThrow();
    if (full().flags().contains(Flag.UNBOUNDED_RECRUITMENT)) {
      journal.notice(
          Notice.of(
                  "ricker_b_not_negative",
                  "Warning: B is not negative, so the curve never turns down, and recruitment grows without limit.")
              .explaining(Flag.UNBOUNDED_RECRUITMENT));
    }
    if (full().aic() > bestAic) {
      journal.notice(
          "ricker_simpler_model_better",
          "A model with fewer covariates has a lower AIC. Predictions use all that {@covariates} names.");
    }
  }

  /** Two years for the curve, one for each covariate, and two to estimate the scatter with. */
  public static int leastYears(int covariates) {
    return covariates + 4;
  }

  /** Every curve, from the standard one to the full one. */
  public List<RickerFit> fits() {
    return List.copyOf(fits);
  }

  /** The curve with no covariate. */
  public RickerFit standard() {
    return fits.get(0);
  }

  /** The curve with every covariate. */
  public RickerFit full() {
    return fits.get(fits.size() - 1);
  }

  /** A curve's likelihood against that of the one with the lowest AIC. */
  public double relativeLikelihood(RickerFit fit) {
    return Akaike.relativeLikelihood(fit.aic(), bestAic);
  }

  /** The recruits of a year's spawners and covariates. */
  public Prediction predict(StockYear year) {
    double errorT = full().errorT(year);
    double standardT = standard().recruitsT(year);
    if (Double.isInfinite(errorT) || Double.isInfinite(standardT)) {
      throw new DataException(
          "ricker_prediction_overflows",
          "The prediction for {year} is beyond any number. Are its ssb_t and covariates in the units of the fit?",
          year.year());
    }
    Set<Flag> flags = new HashSet<>(full().flags());
    flags.addAll(standard().flags());
    if (full().extrapolates(year)) {
      flags.add(Flag.EXTRAPOLATED);
    }
    return new Prediction(full().recruitsT(year), errorT, standardT, flags);
  }
}
