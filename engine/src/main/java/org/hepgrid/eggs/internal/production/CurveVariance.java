package org.hepgrid.eggs.internal.production;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.estimate.Variance;
import org.hepgrid.estimate.internal.variance.ValueWithError;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;

/** A variance of egg production that comes from the fitted curves of a whole series. */
public interface CurveVariance extends Variance {
  /**
   * One survey's uncertainty. Production is over the whole frame; an interval that is unknown is
   * NaN.
   */
  record Spread(
      double standardError,
      ValueWithError.Interval spawning,
      ValueWithError.Interval hatching,
      ValueWithError.Interval alpha,
      ValueWithError.Interval beta,
      StageErrors ofStage) {}

  /**
   * The standard errors of the egg stage's stock and of the production at its end, and their
   * correlation.
   */
  record StageErrors(double stock, double end, double correlation) {
    /** The standard error of a figure with these slopes in the two. */
    double errorOf(double stockSlope, double endSlope) {
      double first = stockSlope * stock;
      double second = endSlope * end;
      return Math.sqrt(
          Math.max(0, first * first + second * second + 2 * correlation * first * second));
    }
  }

  /** The flags of every estimate whose error it gives. */
  default Set<Flag> cautions() {
    return Set.of();
  }

  /** The uncertainty of each survey, in order; empty for one that is too sparse for the method. */
  List<Optional<Spread>> of(List<SurveyCatch> series, Journal journal);
}
