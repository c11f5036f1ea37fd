package org.hepgrid.engine.internal.resampling;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;

/**
 * The bootstrap of stations: n of them are drawn with replacement, each with its weight, and the
 * standard error is the standard deviation of the estimates from many such draws.
 */
final class Bootstrap implements VarianceMethod {
  @Override
  public String name() {
    return "bootstrap";
  }

  @Override
  public Estimate estimate(Sample sample, ToDoubleFunction<Sums> statistic, Run run) {
    SplittableRandom random = new SplittableRandom(sample.layout().survey().seed(run));
    int[] stations = sample.weighted();
    int rounds = (int) run.number(Option.ROUNDS);
    StandardDeviation spread = new StandardDeviation();
    for (int round = 0; round < rounds; round++) {
      if (round % 64 == 0) {
        run.heartbeat();
      }
      int[] times = new int[sample.size()];
      for (int draw = 0; draw < stations.length; draw++) {
        times[stations[random.nextInt(stations.length)]]++;
      }
      spread.increment(statistic.applyAsDouble(sample.drawn(times)));
    }
    return Estimate.of(statistic.applyAsDouble(sample.sums()), spread.getResult());
  }
}
