package org.hepgrid.estimate.internal.variance;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The variance if the stations had been drawn at random: se² = n/(n − 1) · Σuᵢ², with uᵢ a
 * station's linearised part. For a mean with equal weights that is s²/n.
 */
public record SimpleRandomSample() implements Resampling {
  @Override
  public String name() {
    return "srs";
  }

  @Override
  public ValueWithError estimate(
      WeightedSample sample, ToDoubleFunction<WeightedSums> statistic, Runnable heartbeat) {
    double[] parts =
        Arrays.stream(sample.weighted())
            .mapToDouble(station -> sample.linearised(station, statistic))
            .toArray();
    return ValueWithError.of(statistic.applyAsDouble(sample.sums()), standardError(parts));
  }

  static double standardError(double[] parts) {
    return Math.sqrt(
        Arrays.stream(parts).map(part -> part * part).sum() * parts.length / (parts.length - 1));
  }
}
