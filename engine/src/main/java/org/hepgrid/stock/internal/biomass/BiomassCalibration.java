package org.hepgrid.stock.internal.biomass;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.Coefficient;
import org.hepgrid.stock.internal.YearSpans;

/** Scales egg production by a regression on the years whose biomass is known. */
public final class BiomassCalibration {
  private static final int LEAST_FREEDOM = 2;
  private static final double SIGNIFICANCE = 0.05;
  private static final Notice NO_TERM =
      Notice.of("calibration_without_term", "{@mexican-years} none fits without that term.");

  /**
   * Spawning biomass that was measured in another way.
   *
   * @param source what messages call it
   * @param tonnesOfYear NaN for a year that is listed with no value
   */
  public record KnownBiomass(String source, Map<Integer, Double> tonnesOfYear) {}

  private final MexicanYears mexicanYears;
  private final List<BiomassRegression.Point> points = new ArrayList<>();
  private final Set<Flag> flags = EnumSet.of(Flag.DOUBTFUL_SCALING);
  private final BiomassRegression regression;

  /** Fits the years that the series shares with the known biomass. */
  public BiomassCalibration(
      List<AnnualEggs> series, KnownBiomass known, MexicanYears mexicanYears, Journal journal) {
    this.mexicanYears = mexicanYears;
    Map<Integer, Double> unused = new HashMap<>(known.tonnesOfYear());
    List<Integer> empty = new ArrayList<>();
    for (AnnualEggs eggs : series) {
      Double tonnes = unused.remove(eggs.year());
      if (tonnes != null && tonnes.isNaN()) {
        empty.add(eggs.year());
      } else if (tonnes != null) {
        points.add(
            new BiomassRegression.Point(
                eggs.year(), eggs.eggsPerDay(), mexicanYears.include(eggs.year()), tonnes));
        if (eggs.flags().contains(Flag.NEGATIVE_ALPHA.code())) {
          flags.add(Flag.USES_NEGATIVE_ALPHA);
        }
      }
    }
    List<Integer> seriesYears = series.stream().map(AnnualEggs::year).toList();
    requireEnough(seriesYears, known);
    requireSeparateTerms(seriesYears, journal);
    if (!unused.isEmpty()) {
      journal.notice(
          "calibration_years_without_p0",
          "Years of {source} left out, having no p0 in use: {years}.",
          known.source(),
          YearSpans.named(unused.keySet()));
    }
    if (!empty.isEmpty()) {
      journal.notice(
          "calibration_years_without_biomass",
          "Years of {source} left out for an empty ssb_t: {years}.",
          known.source(),
          YearSpans.named(empty));
    }
    regression = BiomassRegression.fit(points);
    judge(regression.terms(), journal);
  }

  /** The years that were fitted, in order. */
  public List<BiomassRegression.Point> points() {
    return List.copyOf(points);
  }

  /** The fit. */
  public BiomassRegression regression() {
    return regression;
  }

  /** The biomass of a year of the series. */
  public SpawningBiomass biomass(AnnualEggs eggs) {
    boolean mexican = mexicanYears.include(eggs.year());
    double tonnes = regression.tonnes(eggs.eggsPerDay(), mexican);
    if (tonnes < 0) {
      throw new DataException(
          "calibration_negative_biomass",
          "The biomass of {year} comes out negative, because the Mexican term is. {remedy}",
          eggs.year(),
          NO_TERM);
    }
    Set<Flag> own = EnumSet.copyOf(flags);
    if (points.stream().allMatch(point -> point.eggsPerDay() < eggs.eggsPerDay())
        || points.stream().allMatch(point -> point.eggsPerDay() > eggs.eggsPerDay())) {
      own.add(Flag.EXTRAPOLATED);
    }
    return new SpawningBiomass(
        tonnes,
        regression.errorT(eggs.eggsPerDay(), mexican),
        regression.tonnes(eggs.errorPerDay(), false),
        own);
  }

  /** The years that were fitted, as runs. */
  public String span() {
    return YearSpans.named(points.stream().map(BiomassRegression.Point::year).toList());
  }

  private void requireEnough(List<Integer> seriesYears, KnownBiomass known) {
    int needed =
        LEAST_FREEDOM + (points.stream().anyMatch(BiomassRegression.Point::mexican) ? 2 : 1);
    if (points.size() < needed) {
      throw new DataException(
          "calibration_too_few_years",
          "Too few years: the regression needs {needed} with both p0 and ssb_t, and has {count} ({years}). The series covers {series_years}, and {source} covers {known_years}.",
          needed,
          points.size(),
          span(),
          YearSpans.named(seriesYears),
          known.source(),
          YearSpans.named(known.tonnesOfYear().keySet()));
    }
  }

  private void requireSeparateTerms(List<Integer> seriesYears, Journal journal) {
    List<Integer> inside = seriesYears.stream().filter(mexicanYears::include).toList();
    List<Integer> outside =
        seriesYears.stream().filter(year -> !mexicanYears.include(year)).toList();
    List<BiomassRegression.Point> mexican =
        points.stream().filter(BiomassRegression.Point::mexican).toList();
    if (mexican.isEmpty() && !inside.isEmpty()) {
      throw new DataException(
          "calibration_no_mexican_year",
          "The Mexican term applies to {years}, but none of those years has a known biomass to fit it on. {remedy}",
          YearSpans.named(inside),
          NO_TERM);
    }
    if (mexican.size() == points.size()) {
      if (!outside.isEmpty()) {
        throw new DataException(
            "calibration_only_mexican_years",
            "Every calibration year ({years}) has the Mexican term, so the fit says nothing of {other_years}. {remedy}",
            span(),
            YearSpans.named(outside),
            NO_TERM);
      }
      journal.notice(
          "calibration_eta_is_constant",
          "Every year has the Mexican term, so eta is simply a constant.");
    }
    if (points.stream().allMatch(point -> point.mexican() || point.eggsPerDay() == 0)
        && mexican.stream().mapToDouble(BiomassRegression.Point::eggsPerDay).distinct().count()
            < 2) {
      throw new DataException(
          "calibration_no_slope",
          "Over {years}, p0 is zero or never changes, so the regression has no slope to fit.",
          span());
    }
  }

  private void judge(List<Coefficient> terms, Journal journal) {
    if (terms.get(0).estimate() <= 0) {
      throw new DataException(
          "calibration_gamma_not_positive",
          "Over {years}, the known biomass does not rise with egg production (gamma is not positive), so it cannot scale the series.",
          span());
    }
    if (terms.size() > 1 && terms.get(1).estimate() < 0) {
      flags.add(Flag.NEGATIVE_MEXICAN_TERM);
      journal.notice(
          Notice.of(
                  "calibration_negative_eta",
                  "Warning: the Mexican term (eta) is negative, which no biomass can be, and it bends gamma too. {remedy}",
                  NO_TERM)
              .explaining(Flag.NEGATIVE_MEXICAN_TERM));
    }
    journal.notice(
        "calibration_error_of_mean",
        "ssb_se_t is the error of the fitted mean. It leaves out the error of p0, which is in ssb_se_p0_t, and a year's scatter about the line (the residual standard error).");
    if (terms.get(0).p() > SIGNIFICANCE) {
      flags.add(Flag.WEAK_CALIBRATION);
      journal.notice(
          Notice.of(
                  "calibration_gamma_not_significant",
                  "Warning: gamma does not differ from zero at the 5% level, so the calibration gives little support to these biomasses.")
              .explaining(Flag.WEAK_CALIBRATION));
    }
  }
}
