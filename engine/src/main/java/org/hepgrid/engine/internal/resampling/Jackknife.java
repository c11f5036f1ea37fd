package org.hepgrid.engine.internal.resampling;

import java.util.function.ToDoubleFunction;
import org.hepgrid.engine.internal.run.Run;

/**
 * The jackknife with weights rebuilt. With θ the estimate, θⱼ the estimate without station j and θ̄
 * their mean: se² = (n − 1)/n · Σ(θⱼ − θ̄)², and the corrected value is θ − (n − 1)(θ̄ − θ).
 *
 * <p>NOAA SWFSC 2016, eq. 16 to 19.
 */
final class Jackknife implements VarianceMethod {
  private static final int REPLICATES_PER_HEARTBEAT = 1024;

  @Override
  public String name() {
    return "jackknife";
  }

  @Override
  public Estimate estimate(Sample sample, ToDoubleFunction<Sums> statistic, Run run) {
    int n = sample.size();
    double value = statistic.applyAsDouble(sample.sums());
    // Differences from the estimate keep their precision when n is large.
    double[] shifts = new double[n];
    double meanShift = 0;
    for (int station = 0; station < n; station++) {
      if (station % REPLICATES_PER_HEARTBEAT == 0) {
        run.heartbeat();
      }
      shifts[station] = statistic.applyAsDouble(sample.without(station)) - value;
      meanShift += shifts[station] / n;
    }
    double squares = 0;
    for (double shift : shifts) {
      squares += (shift - meanShift) * (shift - meanShift);
    }
    return new Estimate(value, value - (n - 1) * meanShift, Math.sqrt(squares * (n - 1) / n));
  }
}
