package org.hepgrid.engine.internal.estimation;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.internal.resampling.Estimate;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.resampling.VarianceMethod;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.notice.Flag;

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

  /** The figures behind the estimate. */
  default List<Double> rates() {
    return List.of();
  }

  /** The survey. */
  default Survey survey() {
    return sample().layout().survey();
  }

  /** The estimate, with its uncertainty by the user's method. */
  default Estimate estimate(Run run) {
    return estimate(VarianceMethod.of(run), run);
  }

  /** The estimate, with its uncertainty if two stations or more have weight. */
  default Estimate estimate(VarianceMethod variance, Run run) {
    return sample().weighted().length < 2
        ? Estimate.of(value(), Double.NaN)
        : variance.estimate(sample(), this::valueOf, run);
  }

  /** The estimate. */
  default double value() {
    return valueOf(sample().sums());
  }
}
