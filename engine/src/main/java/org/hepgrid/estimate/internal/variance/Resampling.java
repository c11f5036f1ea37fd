package org.hepgrid.estimate.internal.variance;

import java.util.function.ToDoubleFunction;
import org.hepgrid.estimate.Variance;

/** A variance that comes from the spread among a survey's stations. */
public interface Resampling extends Variance {
  /** The statistic and its uncertainty, for a sample of two stations or more. */
  ValueWithError estimate(
      WeightedSample sample, ToDoubleFunction<WeightedSums> statistic, Runnable heartbeat);
}
