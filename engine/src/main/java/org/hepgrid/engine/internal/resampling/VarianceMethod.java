package org.hepgrid.engine.internal.resampling;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;

/** A way to estimate the standard error of a statistic. */
public interface VarianceMethod extends Named {

  /** Every method. */
  static List<VarianceMethod> all() {
    return List.of(
        new Jackknife("jackknife", false),
        new Jackknife("jackknife-fixed", true),
        new Bootstrap(),
        new SimpleRandomSample(),
        new LocalNeighbourhood());
  }

  /** The user's method, which must be one that resamples stations. */
  static VarianceMethod of(Run run) {
    String name = run.text(Option.VARIANCE);
    if (!Named.names(all()).contains(name)) {
      throw new InputException(
          "--variance "
              + name
              + " comes from a series' larval curves. Here it can be: "
              + String.join(", ", Named.names(all())));
    }
    return Named.pick(all(), name);
  }

  /** The statistic and its uncertainty, for a sample of two stations or more. */
  Estimate estimate(Sample sample, ToDoubleFunction<Sums> statistic, Run run);
}
