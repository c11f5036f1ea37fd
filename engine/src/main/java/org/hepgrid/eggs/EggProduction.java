package org.hepgrid.eggs;

import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.production.FittedProduction;
import org.hepgrid.eggs.internal.production.Production;
import org.hepgrid.eggs.internal.production.ProductionEstimator;
import org.hepgrid.eggs.internal.production.ProductionMethod;
import org.hepgrid.eggs.internal.production.ProductionNets;
import org.hepgrid.eggs.internal.production.ProductionParameters;
import org.hepgrid.estimate.Estimate;
import org.hepgrid.estimate.Estimates;
import org.hepgrid.estimate.SurveyDesign;
import org.hepgrid.estimate.internal.Estimation;
import org.hepgrid.estimate.internal.SurveyEstimate;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.internal.LocalZone;
import org.hepgrid.survey.internal.Series;
import org.jspecify.annotations.Nullable;

/**
 * The spatially weighted historical egg production of the northern anchovy. An instance holds the
 * method's parameters, and never changes.
 */
public final class EggProduction {
  private final LarvalFit fit;
  private final @Nullable ZoneOffset localOffset;
  private final OptionalDouble alphaPerDay;
  private final OptionalDouble beta;
  private final boolean poolsMortality;

  private record Presented(
      Estimate spawningPer10m2PerDay,
      double hatchingPer10m2PerDay,
      double alphaPerDay,
      double beta,
      double incubationDays)
      implements ProductionEstimate {}

  private EggProduction(
      LarvalFit fit,
      @Nullable ZoneOffset localOffset,
      OptionalDouble alphaPerDay,
      OptionalDouble beta,
      boolean poolsMortality) {
    this.poolsMortality = poolsMortality;
    this.fit = fit;
    this.localOffset = localOffset;
    this.alphaPerDay = alphaPerDay;
    this.beta = beta;
  }

  /** The method and constants of NOAA SWFSC 2016, with its {@link LarvalFit#LOG} fit. */
  public static EggProduction ofAnchovy() {
    return new EggProduction(
        LarvalFit.LOG, null, OptionalDouble.empty(), OptionalDouble.empty(), false);
  }

  /**
   * The same with egg mortality shared among the surveys near in time. With the {@link
   * LarvalFit#POISSON} fit and Voronoi weights, this is the steady method.
   *
   * <p>Given α, the eggs give e = m·α/(1 − exp(−α·tI)) and the larvae l = Ph·exp(α·tI). α is where
   * e and l balance over the series, under a Gaussian kernel of 4 years, and is not below 0. Then
   * P0 = 0.4·e + 0.6·l, from the survey's own catches alone.
   */
  public EggProduction withPooledMortality() {
    return new EggProduction(fit, localOffset, alphaPerDay, beta, true);
  }

  /** The same with another fit. It does not bear on surveys whose larvae have no lengths. */
  public EggProduction withFit(LarvalFit other) {
    return new EggProduction(other, localOffset, alphaPerDay, beta, poolsMortality);
  }

  /**
   * The same with the local time in which a tow's hour and month are taken. Without it, that is
   * UTC−8 off California, and elsewhere the zone of the tows' median longitude.
   */
  public EggProduction withLocalTime(ZoneOffset offset) {
    return new EggProduction(fit, offset, alphaPerDay, beta, poolsMortality);
  }

  /**
   * The same with an α for a survey that lacks eggs or larvae, when no other offers a mean.
   *
   * @throws DataException if it is not from −5 to 5
   */
  public EggProduction withAlphaPerDay(double fallback) {
    return new EggProduction(
        fit, localOffset, inRange("alpha", fallback, -5, 5), beta, poolsMortality);
  }

  /**
   * The same with a β for larvae without lengths, in place of 1.89. It also serves a survey with
   * too few larvae to fit, when no other offers a mean.
   *
   * @throws DataException if it is not from 0 to 6
   */
  public EggProduction withBeta(double fallback) {
    return new EggProduction(
        fit, localOffset, alphaPerDay, inRange("beta", fallback, 0, 6), poolsMortality);
  }

  /**
   * Each survey's P0 = Ph·exp(α·tI) × the share of the frame whose stations caught something.
   *
   * <p>Catches are corrected for extrusion and avoidance. The larvae give Ph. With m the eggs per
   * 10 m², α solves m/Ph = (exp(α·tI) − 1)/α.
   *
   * <p>A net whose eggs, larvae or temperature are not known is left out, and counted in the
   * account. A survey with no eggs or no larvae takes the mean α of the others, and one with larvae
   * at a single station or in a single class their mean β; each is flagged. Nothing caught is P0 =
   * 0.
   *
   * <p>NOAA SWFSC 2016, eq. 2 to 15.
   *
   * @throws DataException if a tow has no catch or time, a gear is not CB, CV or PV, a survey is
   *     nowhere near its frame, or a sparse survey needs an α or a β that nothing gives
   */
  public Estimates<ProductionEstimate> estimate(SurveyDesign design, List<Survey> surveys) {
    Journal journal = new Journal();
    Series given = Series.numbered(surveys, journal.account());
    ProductionNets nets = new ProductionNets(Constants.ANCHOVY, journal);
    nets.requireUsable(given.tows());
    Series usable =
        nets.finish(
            given
                .flagged(
                    Flag.INCOMPLETE_NETS,
                    survey -> survey.tows().stream().anyMatch(nets::lacksOnlyCorrections))
                .withTows(survey -> nets.usable(survey.tows())));
    ProductionParameters parameters =
        new ProductionParameters(
            ProductionMethod.NOAA2016,
            Constants.ANCHOVY,
            fit,
            localOffset != null ? localOffset : LocalZone.of(usable.tows(), journal),
            alphaPerDay,
            beta,
            false,
            poolsMortality);
    return Estimation.byDesign(
        design, usable, new ProductionEstimator(parameters, null), EggProduction::present, journal);
  }

  private static ProductionEstimate present(SurveyEstimate<FittedProduction> estimate) {
    Production rates = estimate.fitted().whole();
    return new Presented(
        estimate,
        rates.hatchingPer10m2PerDay(),
        rates.alphaPerDay(),
        rates.beta(),
        rates.incubationDays());
  }

  private static OptionalDouble inRange(String name, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw new DataException(
          "rate_out_of_range",
          "{=rate} must be from {least} to {most}, not {given:s}.",
          name,
          least,
          most,
          value);
    }
    return OptionalDouble.of(value);
  }
}
