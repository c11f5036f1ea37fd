package org.hepgrid.engine.internal.production;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.internal.resampling.Estimate;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;

/** A variance of egg production that comes from the fitted curves of a whole series. */
public interface CurveVariance extends Named {

  /** Every such method. */
  static List<CurveVariance> all() {
    return List.of(new DeltaMethod(), new ResidualBootstrap());
  }

  /**
   * One survey's uncertainty. Production is over the whole frame; an interval that is unknown is
   * NaN.
   */
  record Spread(
      double standardError,
      Estimate.Interval spawning,
      Estimate.Interval hatching,
      Estimate.Interval alpha,
      Estimate.Interval beta) {}

  /** The flags of every estimate whose error it gives. */
  default Set<Flag> cautions() {
    return Set.of();
  }

  /** The uncertainty of each survey, in order; empty for one that is too sparse for the method. */
  List<Optional<Spread>> of(List<SurveyCatch> series, Run run);
}
