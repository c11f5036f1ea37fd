package org.hepgrid.eggs.internal.simulation;

import java.util.Locale;
import org.apache.commons.math3.random.RandomGenerator;

/** How a simulated stock goes through a series of two surveys a year. */
public enum StockScenario {
  LARGE(150),
  MIDDLING(60),
  COLLAPSED(25),
  /**
   * Clumped, with a level that varies from survey to survey, and egg mortality that drifts and
   * jumps.
   */
  PATCHY(100),
  /** The same, but its level falls or rises tenfold at once, every ten years. */
  PATCHY_STEPS(100);

  private static final double AT_SHORE_PER_10M2_PER_DAY = 1500;
  private static final double PATCHY_AT_SHORE_PER_10M2_PER_DAY = 8000;
  private static final double LEVEL_LOG_SD = 0.7;
  private static final int SURVEYS_PER_STEP = 20;

  // The real egg mortality is about 0.6 a day before 2000, and 1.2 after.
  private static final double MIDDLE_ALPHA_PER_DAY = 0.9;
  private static final double ALPHA_DRIFT_PER_DAY = 0.3;
  private static final int SURVEYS_PER_DRIFT_CYCLE = 120;
  private static final double ALPHA_JUMP_SD_PER_DAY = 0.15;

  private final double reachKm;

  StockScenario(double reachKm) {
    this.reachKm = reachKm;
  }

  /** The word that names it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it is as patchy as the real catches. */
  public boolean isPatchy() {
    return this == PATCHY || this == PATCHY_STEPS;
  }

  /** The stock at a survey, which counts from 0. Only a patchy one draws random numbers. */
  public CoastalStock at(int survey, RandomGenerator random) {
    if (!isPatchy()) {
      return smooth(reachKm);
    }
    double level =
        this == PATCHY
            ? Math.exp(LEVEL_LOG_SD * random.nextGaussian())
            : survey / SURVEYS_PER_STEP % 2 == 0 ? 1 : 0.1;
    double alphaPerDay =
        MIDDLE_ALPHA_PER_DAY
            - ALPHA_DRIFT_PER_DAY * Math.cos(2 * Math.PI * survey / SURVEYS_PER_DRIFT_CYCLE)
            + ALPHA_JUMP_SD_PER_DAY * random.nextGaussian();
    return new CoastalStock(level * PATCHY_AT_SHORE_PER_10M2_PER_DAY, reachKm, alphaPerDay, true);
  }

  /**
   * A stock that keeps its density at the shore and loses its reach, a share of the way from large
   * to collapsed.
   */
  public static CoastalStock declining(double shareOfSeries) {
    return smooth(LARGE.reachKm * Math.pow(COLLAPSED.reachKm / LARGE.reachKm, shareOfSeries));
  }

  private static CoastalStock smooth(double reachKm) {
    return new CoastalStock(AT_SHORE_PER_10M2_PER_DAY, reachKm, CoastalStock.ALPHA_PER_DAY, false);
  }
}
