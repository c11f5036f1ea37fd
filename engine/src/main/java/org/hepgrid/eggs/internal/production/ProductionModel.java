package org.hepgrid.eggs.internal.production;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.estimate.internal.variance.WeightedSums;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;

/**
 * Egg production at spawning: P0 = Ph·exp(α·tI) × the positive stations' share of the frame.
 *
 * <p>A survey with no eggs takes the series' mean α. One with no larvae does too, and its P0 is
 * that which leaves its stock of eggs. Nothing caught is P0 = 0.
 *
 * <p>NOAA SWFSC 2016, eq. 15.
 */
public final class ProductionModel {
  private final FallbackRate beta;
  private final FallbackRate alpha;

  /** Takes the means that sparse surveys fall back on from the whole series. */
  ProductionModel(List<SurveyCatch> series, ProductionParameters parameters, Journal journal) {
    beta =
        FallbackRate.of(
            "beta",
            series.stream().mapToDouble(SurveyCatch::fittedBeta),
            parameters.beta(),
            journal);
    alpha =
        FallbackRate.of(
            "alpha",
            series.stream().mapToDouble(one -> solvedAlpha(one, beta)),
            parameters.alphaPerDay(),
            journal);
    alpha.reportIfIdle();
    if (series.stream().allMatch(SurveyCatch::isMeasured)) {
      beta.reportIfIdle();
    }
  }

  /** The estimate from a survey's sums, or from those of a replicate. */
  public Production estimate(SurveyCatch survey, WeightedSums sums) {
    PositiveMeans means = survey.means(sums);
    Set<Flag> flags =
        survey.isMeasured() ? EnumSet.noneOf(Flag.class) : EnumSet.of(Flag.NO_LENGTHS);
    if (means.positiveStations() == 0) {
      flags.add(Flag.NOTHING_CAUGHT);
      return new Production(0, 0, Double.NaN, Double.NaN, Double.NaN, 0, flags);
    }
    double days = means.incubationDays();
    MortalityCurve curve;
    double alphaPerDay;
    double spawning;
    if (means.stationsWithLarvae() == 0) {
      flags.add(Flag.NO_LARVAE);
      curve = new MortalityCurve(0, Double.NaN, false);
      alphaPerDay = alpha.value(survey.id(), "no larvae");
      spawning = means.eggsPer10m2() / EggMortality.stockDays(alphaPerDay, days);
    } else {
      curve = survey.curve(means, beta);
      EggStage stage = survey.stage(means, curve);
      boolean hasEggs = stage.stockPer10m2() > 0;
      alphaPerDay = hasEggs ? stage.alphaPerDay() : alpha.value(survey.id(), "no eggs");
      spawning = stage.spawningPer10m2PerDay(alphaPerDay);
      flag(flags, Flag.NO_EGGS, !hasEggs);
      flag(flags, Flag.MEAN_BETA, survey.isMeasured() && !SurveyCatch.fitsBeta(means));
    }
    flag(flags, Flag.NEGATIVE_ALPHA, alphaPerDay < 0);
    flag(flags, Flag.NEGATIVE_BETA, curve.beta() < 0);
    flag(flags, Flag.BETA_AT_BOUND, curve.atBound());
    return new Production(
        spawning * means.positiveShare(),
        curve.hatchingPer10m2PerDay(),
        alphaPerDay,
        curve.beta(),
        days,
        means.positiveStations(),
        flags);
  }

  private static double solvedAlpha(SurveyCatch survey, FallbackRate beta) {
    PositiveMeans means = survey.means(survey.sample().sums());
    boolean solvable = means.stationsWithLarvae() > 0 && means.eggsPer10m2() > 0;
    return solvable ? survey.stage(means, survey.curve(means, beta)).alphaPerDay() : Double.NaN;
  }

  private static void flag(Set<Flag> flags, Flag flag, boolean holds) {
    if (holds) {
      flags.add(flag);
    }
  }
}
