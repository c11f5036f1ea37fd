package org.hepgrid.eggs.internal.production;

import java.util.List;
import java.util.Optional;

/**
 * One survey's egg mortality, shared with the surveys near it in time.
 *
 * <p>Given α, a survey's eggs give e = m·α/(1 − exp(−α·tI)) and its larvae l = Ph·exp(α·tI), and
 * each estimates P0. α is where Σk·(e − l) = 0 over the survey and its neighbours, with k their
 * weights in time. P0 is a mean of the survey's own e and l, so it is never smoothed.
 *
 * @param others the neighbours that caught something
 */
record PooledMortality(List<Neighbour> others) {
  /** The standard deviation of the kernel in time. */
  static final double SPREAD_YEARS = 4;

  /** The eggs' share of P0. Larvae get more because they are less patchy. */
  static final double EGGS_SHARE = 0.4;

  // α·tI may go from no loss at all to one survivor in 22,000.
  private static final double MOST_LOG_LOSS = 10;

  // Newton's method doubles its digits in each step, so the next would be lost in rounding.
  private static final double LAST_STEP = 1e-8;
  private static final int MOST_STEPS = 100;

  /** A survey's egg stage over its whole frame, and its weight. */
  record Neighbour(EggStage stage, double weight) {}

  /** An α, and whether it stopped at the edge of its range. */
  record Rate(double alphaPerDay, boolean atBound) {}

  /** The sums of k·e and k·l, and their slopes in α. */
  private record Balance(double eggs, double larvae, double eggsSlope, double larvaeSlope) {}

  /**
   * α for a survey or a replicate of it; empty if neither it nor its neighbours have both eggs and
   * larvae.
   */
  Optional<Rate> rate(EggStage own) {
    double most = MOST_LOG_LOSS / own.days();
    double alpha = 0.25 * most;
    for (int step = 0; step < MOST_STEPS; step++) {
      Balance sums = balance(own, alpha);
      if (sums.eggs == 0 || sums.larvae == 0) {
        return Optional.empty();
      }
      // In logarithms the balance is nearly straight.
      double aim =
          alpha
              + Math.log(sums.eggs / sums.larvae)
                  / (sums.larvaeSlope / sums.larvae - sums.eggsSlope / sums.eggs);
      double next = Math.max(0, Math.min(most, aim));
      if (Math.abs(next - alpha) < LAST_STEP) {
        return Optional.of(new Rate(next, next != aim));
      }
      alpha = next;
    }
    throw new IllegalStateException("The pooled egg mortality did not settle.");
  }

  /** P0 under some α. */
  static double spawningPer10m2PerDay(EggStage own, double alphaPerDay) {
    return EGGS_SHARE * own.spawningFromStock(alphaPerDay)
        + (1 - EGGS_SHARE) * own.spawningPer10m2PerDay(alphaPerDay);
  }

  /** The neighbours' share of the production that α rests on. */
  double borrowedShare(EggStage own, double alphaPerDay) {
    Balance sums = balance(own, alphaPerDay);
    return 1
        - (own.spawningFromStock(alphaPerDay) + own.spawningPer10m2PerDay(alphaPerDay))
            / (sums.eggs + sums.larvae);
  }

  /** The variance that the neighbours' catches give α: the sandwich of their imbalances. */
  double alphaVariance(EggStage own, double alphaPerDay) {
    double squares = 0;
    for (Neighbour other : others) {
      double imbalance =
          other.weight
              * (other.stage.spawningFromStock(alphaPerDay)
                  - other.stage.spawningPer10m2PerDay(alphaPerDay));
      squares += imbalance * imbalance;
    }
    Balance sums = balance(own, alphaPerDay);
    double slope = sums.larvaeSlope - sums.eggsSlope;
    return squares / (slope * slope);
  }

  private Balance balance(EggStage own, double alphaPerDay) {
    double eggs = 0;
    double larvae = 0;
    double eggsSlope = 0;
    double larvaeSlope = 0;
    for (int k = -1; k < others.size(); k++) {
      EggStage stage = k < 0 ? own : others.get(k).stage;
      double weight = k < 0 ? 1 : others.get(k).weight;
      double loss = alphaPerDay * stage.days();
      double growth = Math.expm1(loss);
      double fromEggs =
          weight
              * stage.stockPer10m2()
              / stage.days()
              * (loss == 0 ? 1 : loss * (1 + growth) / growth);
      double fromLarvae = weight * stage.endPer10m2PerDay() * (1 + growth);
      eggs += fromEggs;
      larvae += fromLarvae;
      eggsSlope += fromEggs * stage.days() * EggMortality.meanAgeShare(loss, growth);
      larvaeSlope += fromLarvae * stage.days();
    }
    return new Balance(eggs, larvae, eggsSlope, larvaeSlope);
  }
}
