package org.hepgrid.engine.internal.stock.biomass;

import java.util.stream.DoubleStream;

/**
 * B = P0 / (R·F·E/W), where P0 is over the whole area and the divisor is the daily fecundity.
 *
 * <p>The error is the delta method's, for independent errors of production and fecundity. One that
 * is unknown (NaN) counts as none, and if both are, so is the result.
 *
 * <p>Lo 1985, eq. 2.
 */
record DailyFecundity(double eggsPerGram, double cv) {
  private static final double GRAMS_PER_TONNE = 1e6;

  /** From R, F, E and W. */
  static DailyFecundity of(
      double femaleFraction,
      double spawningFraction,
      double batchEggs,
      double femaleGrams,
      double cv) {
    return new DailyFecundity(femaleFraction * spawningFraction * batchEggs / femaleGrams, cv);
  }

  Scaling.Biomass biomass(double eggsPerDay, double errorPerDay) {
    double eggsPerTonne = eggsPerGram * GRAMS_PER_TONNE;
    double error =
        DoubleStream.of(errorPerDay, cv * eggsPerDay)
            .filter(Double::isFinite)
            .reduce(Math::hypot)
            .orElse(Double.NaN);
    return new Scaling.Biomass(eggsPerDay / eggsPerTonne, error / eggsPerTonne, false);
  }
}
