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
 * <p>The survey itself counts for no more than an average neighbour. Otherwise a boom would pull α
 * towards its own luck, and would not show at its true size.
 */
final class PooledMortality {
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

  /**
   * An α.
   *
   * @param atBound whether it stopped at the edge of its range
   * @param borrowedShare the neighbours' share of the production that it rests on
   * @param slope that of Σk·(l − e) in α
   */
  record Rate(double alphaPerDay, boolean atBound, double borrowedShare, double slope) {}

  /** The sums of k·e and k·l, and their slopes in α. */
  private record Balance(double eggs, double larvae, double eggsSlope, double larvaeSlope) {}

  private final List<Neighbour> others;
  private final Optional<Rate> ofOthers;
  private final double usualSize;

  /** Takes the neighbours that caught something. */
  PooledMortality(List<Neighbour> others) {
    this.others = others;
    ofOthers = others.isEmpty() ? Optional.empty() : solve(others.get(0).stage, 0, 0);
    double weight = others.stream().mapToDouble(Neighbour::weight).sum();
    usualSize =
        ofOthers
            .map(
                rate ->
                    others.stream()
                            .mapToDouble(
                                other -> other.weight * sizeOf(other.stage, rate.alphaPerDay))
                            .sum()
                        / weight)
            .orElse(Double.NaN);
  }

  /**
   * α for a survey or a replicate of it; empty if it and its neighbours together lack eggs or
   * larvae.
   */
  Optional<Rate> rate(EggStage own) {
    return ofOthers.isEmpty()
        ? solve(own, 1, 0)
        : solve(
            own,
            Math.min(1, usualSize / sizeOf(own, ofOthers.get().alphaPerDay)),
            ofOthers.get().alphaPerDay);
  }

  /** P0 under some α. */
  static double spawningPer10m2PerDay(EggStage own, double alphaPerDay) {
    return EGGS_SHARE * own.spawningFromStock(alphaPerDay)
        + (1 - EGGS_SHARE) * own.spawningPer10m2PerDay(alphaPerDay);
  }

  /** The variance that the neighbours' catches give α: the sandwich of their imbalances. */
  double alphaVariance(Rate rate) {
    double squares = 0;
    for (Neighbour other : others) {
      double imbalance =
          other.weight
              * (other.stage.spawningFromStock(rate.alphaPerDay)
                  - other.stage.spawningPer10m2PerDay(rate.alphaPerDay));
      squares += imbalance * imbalance;
    }
    return squares / (rate.slope * rate.slope);
  }

  private static double sizeOf(EggStage stage, double alphaPerDay) {
    return stage.spawningFromStock(alphaPerDay) + stage.spawningPer10m2PerDay(alphaPerDay);
  }

  private Optional<Rate> solve(EggStage own, double ownWeight, double startPerDay) {
    double most = MOST_LOG_LOSS / own.days();
    double alpha = startPerDay;
    for (int step = 0; step < MOST_STEPS; step++) {
      Balance sums = balance(own, ownWeight, alpha);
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
        double ownShare = ownWeight * sizeOf(own, alpha) / (sums.eggs + sums.larvae);
        return Optional.of(
            new Rate(
                next, next != aim, Math.max(0, 1 - ownShare), sums.larvaeSlope - sums.eggsSlope));
      }
      alpha = next;
    }
    throw new IllegalStateException("The pooled egg mortality did not settle.");
  }

  private Balance balance(EggStage own, double ownWeight, double alphaPerDay) {
    double eggs = 0;
    double larvae = 0;
    double eggsSlope = 0;
    double larvaeSlope = 0;
    for (int k = -1; k < others.size(); k++) {
      EggStage stage = k < 0 ? own : others.get(k).stage;
      double weight = k < 0 ? ownWeight : others.get(k).weight;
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
