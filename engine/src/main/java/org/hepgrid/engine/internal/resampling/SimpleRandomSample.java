package org.hepgrid.engine.internal.resampling;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hepgrid.engine.internal.run.Run;

/**
 * The variance if the stations had been drawn at random: se² = n/(n − 1) · Σuᵢ², with uᵢ a
 * station's linearised part. For a mean with equal weights that is s²/n.
 */
final class SimpleRandomSample implements VarianceMethod {
  @Override
  public String name() {
    return "srs";
  }

  @Override
  public Estimate estimate(Sample sample, ToDoubleFunction<Sums> statistic, Run run) {
    double[] parts =
        Arrays.stream(sample.weighted())
            .mapToDouble(station -> sample.linearised(station, statistic))
            .toArray();
    return Estimate.of(statistic.applyAsDouble(sample.sums()), standardError(parts));
  }

  static double standardError(double[] parts) {
    return Math.sqrt(
        Arrays.stream(parts).map(part -> part * part).sum() * parts.length / (parts.length - 1));
  }
}
