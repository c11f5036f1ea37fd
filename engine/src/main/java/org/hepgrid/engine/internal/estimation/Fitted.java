package org.hepgrid.engine.internal.estimation;

import java.util.Set;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.run.Flag;

/** One survey under one weighting, ready to be estimated and resampled. */
public interface Fitted {

  /** The weighted stations. */
  Sample sample();

  /** The estimate from the sample's sums, or from a replicate's. */
  double valueOf(Sums sums);

  /** A station's own value. The weighted mean of these is the estimate. */
  double stationValue(int station);

  /** The cautions on the estimate, and on the replicates made so far. */
  Set<Flag> flags();

  /** The estimate. */
  default double value() {
    return valueOf(sample().sums());
  }
}
