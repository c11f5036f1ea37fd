package org.hepgrid.stock.internal.biomass;

import java.util.Set;
import java.util.stream.DoubleStream;
import org.hepgrid.notice.Flag;

/**
 * B = P0 / (R·F·E/W), where P0 is over the whole area and the divisor is the daily fecundity.
 *
 * <p>The error is the delta method's, for independent errors of production and fecundity. One that
 * is unknown (NaN) counts as none, and if both are, so is the result.
 *
 * <p>Lo 1985, eq. 2.
 */
public record DailyFecundity(double eggsPerGram, double cv) {
  static final double GRAMS_PER_TONNE = 1e6;

  /** From R, F, E and W. */
  public static DailyFecundity of(
      double femaleFraction,
      double spawningFraction,
      double batchEggs,
      double femaleGrams,
      double cv) {
    return new DailyFecundity(femaleFraction * spawningFraction * batchEggs / femaleGrams, cv);
  }

  /** The adults that spawn a year's eggs. */
  public SpawningBiomass biomass(AnnualEggs eggs) {
    double eggsPerTonne = eggsPerGram * GRAMS_PER_TONNE;
    double error =
        DoubleStream.of(eggs.errorPerDay(), cv * eggs.eggsPerDay())
            .filter(Double::isFinite)
            .reduce(Math::hypot)
            .orElse(Double.NaN);
    return new SpawningBiomass(
        eggs.eggsPerDay() / eggsPerTonne,
        error / eggsPerTonne,
        eggs.errorPerDay() / eggsPerTonne,
        Set.of(Flag.DOUBTFUL_SCALING));
  }
}
