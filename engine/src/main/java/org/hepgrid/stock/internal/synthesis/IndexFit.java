package org.hepgrid.stock.internal.synthesis;

import java.util.Arrays;
import java.util.List;

/**
 * An index against the model: D = ln(observed ÷ expected), and ℓ = −ΣD²/2s² − n·ln s, where s is
 * the root mean square of D.
 *
 * <p>HEP and sonar are scaled so that D has a mean of 0. A perfect fit would make ℓ infinite, so s
 * stops at {@link #LEAST_SPREAD}.
 */
final class IndexFit {
  static final double LEAST_SPREAD = 0.05;

  final double[] deviations;
  final double scale;
  private final double squares;
  private final double spread;

  IndexFit(AbundanceIndex index, Population population, boolean withAges) {
    List<StockData.IndexValue> readings = population.data.readings(index);
    deviations = new double[readings.size()];
    double mean = 0;
    for (int at = 0; at < deviations.length; at++) {
      StockData.IndexValue reading = readings.get(at);
      deviations[at] = Math.log(reading.value() / index.of(population, reading.year()));
      mean += index == AbundanceIndex.EPM ? 0 : deviations[at] / deviations.length;
    }
    double sum = 0;
    for (int at = 0; at < deviations.length; at++) {
      deviations[at] -= mean;
      sum += deviations[at] * deviations[at];
    }
    squares = sum;
    scale = Math.exp(mean);
    spread =
        withAges && sum > 0
            ? Math.max(LEAST_SPREAD, Math.sqrt(sum / deviations.length))
            : YearClassPrior.spread(index);
  }

  double rootMeanSquare() {
    return Math.sqrt(squares / deviations.length);
  }

  /** The mean of D, which can differ from 0 only for an index of known scale. */
  double meanDeviation() {
    return Arrays.stream(deviations).average().orElse(0);
  }

  double spread() {
    return spread;
  }

  double logLikelihood() {
    return -squares / (2 * spread() * spread()) - deviations.length * Math.log(spread());
  }
}
