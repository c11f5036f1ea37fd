package org.hepgrid.estimate.internal;

import java.util.List;
import java.util.Set;
import org.hepgrid.estimate.internal.variance.Resampling;
import org.hepgrid.estimate.internal.variance.ValueWithError;
import org.hepgrid.estimate.internal.variance.WeightedSample;
import org.hepgrid.estimate.internal.variance.WeightedSums;
import org.hepgrid.notice.Flag;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.internal.SurveyLayout;

/** One survey under one weighting, ready to be estimated and resampled. */
public interface FittedSurvey {

  /** The weighted stations. */
  WeightedSample sample();

  /** The estimate from the sample's sums, or from a replicate's. */
  double valueOf(WeightedSums sums);

  /** A station's own value. The weighted mean of these is the estimate. */
  double stationValue(int station);

  /** The cautions on the estimate, and on the replicates made so far. */
  Set<Flag> flags();

  /** The figures behind the estimate. */
  default List<Double> rates() {
    return List.of();
  }

  /** The stations on their frame. */
  default SurveyLayout layout() {
    return sample().layout();
  }

  /** The survey. */
  default Survey survey() {
    return layout().survey();
  }

  /** The standard error in ln(estimate) that no resampling of its own stations can see. */
  default double modelLogError() {
    return 0;
  }

  /** The estimate with its uncertainty, by the estimator's own variance if it has one. */
  default ValueWithError estimate(Resampling variance, Runnable heartbeat) {
    return resample(variance, heartbeat);
  }

  /** The estimate, with the uncertainty from its stations if two or more have weight. */
  default ValueWithError resample(Resampling variance, Runnable heartbeat) {
    return sample().weighted().length < 2
        ? ValueWithError.of(value(), Double.NaN)
        : variance.estimate(sample(), this::valueOf, heartbeat);
  }

  /** The estimate. */
  default double value() {
    return valueOf(sample().sums());
  }
}
