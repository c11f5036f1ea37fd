package org.hepgrid.eggs.internal.production;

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
final class OwnMortalityModel implements ProductionModel {
  private final FallbackRate beta;
  private final FallbackRate alpha;

  /** Takes the means that sparse surveys fall back on from the whole series. */
  OwnMortalityModel(List<SurveyCatch> series, ProductionParameters parameters, Journal journal) {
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

  @Override
  public Production estimate(SurveyCatch survey, WeightedSums sums) {
    PositiveMeans means = survey.means(sums);
    MortalityCurve curve = curve(survey, means);
    Set<Flag> flags = survey.curveFlags(means, curve);
    if (means.positiveStations() == 0) {
      flags.add(Flag.NOTHING_CAUGHT);
      return new Production(0, 1, 0, Double.NaN, Double.NaN, Double.NaN, 0, flags);
    }
    double days = means.incubationDays();
    double alphaPerDay;
    double spawning;
    if (means.stationsWithLarvae() == 0) {
      flags.add(Flag.NO_LARVAE);

      alphaPerDay = alpha.value(survey.id(), "no larvae");
      spawning = means.eggsPer10m2() / EggMortality.stockDays(alphaPerDay, days);
    } else {
      EggStage stage = survey.stage(means, curve);
      boolean hasEggs = stage.stockPer10m2() > 0;
      alphaPerDay = hasEggs ? stage.alphaPerDay() : alpha.value(survey.id(), "no eggs");
      spawning = stage.spawningPer10m2PerDay(alphaPerDay);
      if (!hasEggs) {
        flags.add(Flag.NO_EGGS);
      }
    }
    if (alphaPerDay < 0) {
      flags.add(Flag.NEGATIVE_ALPHA);
    }
    // Once α is known, P0 is proportional to the stock of eggs.
    double eggsShare = means.eggsPer10m2() > 0 ? 1 : 0;
    return new Production(
        spawning * means.positiveShare(),
        eggsShare,
        curve.hatchingPer10m2PerDay(),
        alphaPerDay,
        curve.beta(),
        days,
        means.positiveStations(),
        flags);
  }

  /** The larval curve; that of no larvae if there are none. */
  MortalityCurve curve(SurveyCatch survey, PositiveMeans means) {
    return means.stationsWithLarvae() == 0
        ? new MortalityCurve(0, Double.NaN, false)
        : survey.curve(means, beta);
  }

  private static double solvedAlpha(SurveyCatch survey, FallbackRate beta) {
    PositiveMeans means = survey.means(survey.sample().sums());
    boolean solvable = means.stationsWithLarvae() > 0 && means.eggsPer10m2() > 0;
    return solvable ? survey.stage(means, survey.curve(means, beta)).alphaPerDay() : Double.NaN;
  }
}
