package org.hepgrid.eggs.internal.production;

import org.hepgrid.estimate.internal.variance.WeightedSums;

/** A way from a survey's eggs and larvae to its egg production. Thread-safe. */
interface ProductionModel {
  /** The estimate from a survey's sums, or from those of a replicate. */
  Production estimate(SurveyCatch survey, WeightedSums sums);

  /** The standard error in ln P0 that no resampling of the survey's own stations can see. */
  default double logError(SurveyCatch survey) {
    return 0;
  }

  /**
   * A variance of the curves, which is worked out for the survey's own α, as it bears on this
   * model.
   */
  default CurveVariance.Spread adapt(SurveyCatch survey, CurveVariance.Spread own) {
    return own;
  }
}
