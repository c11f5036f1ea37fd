package org.hepgrid.eggs.internal.simulation;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.random.Well19937c;
import org.hepgrid.crs.LineStation;
import org.hepgrid.eggs.LarvalFit;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.production.FittedProduction;
import org.hepgrid.eggs.internal.production.ProductionEstimator;
import org.hepgrid.eggs.internal.production.ProductionParameters;
import org.hepgrid.eggs.internal.production.PublishedMethod;
import org.hepgrid.estimate.internal.variance.Resampling;
import org.hepgrid.estimate.internal.weighting.Weights;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.notice.internal.Parallel;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.LocalZone;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SeriesLayout;

/**
 * Scores methods on simulated surveys of a known truth.
 *
 * @param stations the design's stations on the frame
 * @param pattern the CalCOFI pattern that they are; empty if they are none
 * @param surveys how many to simulate for each stock
 */
public record Study(
    PlanarFrame frame,
    CoastDistance coast,
    List<Place> stations,
    List<LineStation> pattern,
    int surveys,
    int seed) {
  /** The simulated surveys of a stock, on the frame. Their account does not concern the user. */
  public SeriesLayout simulate(StockSize size, Journal journal) {
    SimulatedCruise cruise =
        new SimulatedCruise(new Well19937c(new int[] {seed, size.key().hashCode()}));
    List<SimulatedCruise.Stop> stops = coast.stops(stations);
    List<Survey> sailed = new ArrayList<>();
    for (int survey = 0; survey < surveys; survey++) {
      journal.heartbeat();
      long year = 2001L + survey / 2;
      boolean winter = survey % 2 == 0;
      List<Tow> nets =
          cruise.sail(
              YearMonth.of((int) year, winter ? Month.JANUARY : Month.APRIL), stops, size.stock());
      if (!nets.isEmpty()) {
        sailed.add(new Survey(List.of(year, winter ? "winter" : "spring"), nets));
      }
    }
    return new SeriesLayout(
        new Series(Series.YEAR_AND_SEASON, sailed, pattern),
        sailed,
        true,
        new SeriesLayout.Parameters(survey -> frame, false, null),
        journal.aside());
  }

  /** Fits the surveys. Its fallback rates serve only a design too sparse to estimate any. */
  public static List<FittedProduction> fit(List<Weights> surveys, LarvalFit fit, Journal journal) {
    ProductionParameters parameters =
        new ProductionParameters(
            PublishedMethod.NOAA2016,
            Constants.ANCHOVY,
            fit,
            LocalZone.CALIFORNIA,
            OptionalDouble.of(CoastalStock.ALPHA_PER_DAY),
            OptionalDouble.of(CoastalStock.BETA),
            false);
    return new ProductionEstimator(parameters, null).fit(surveys, journal.aside());
  }

  /** A stock's mean egg production over the frame. */
  public double truth(StockSize size) {
    return coast.meanPer10m2PerDay(size.stock());
  }

  /** How a variance did on a stock's fitted surveys. */
  public MethodScore score(
      StockSize size, List<FittedProduction> fitted, Resampling variance, Journal journal) {
    return MethodScore.of(
        Parallel.map(fitted, survey -> survey.estimate(variance, journal::heartbeat)), truth(size));
  }
}
