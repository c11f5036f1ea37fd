package org.hepgrid.estimate;

import java.util.List;
import java.util.Set;
import org.hepgrid.notice.Flag;
import org.hepgrid.survey.Survey;

/**
 * One survey's estimate, as a mean over its frame. A figure that cannot be estimated is NaN. Do not
 * implement this interface.
 */
public interface Estimate {
  /** The survey, with the tows that could be used. */
  Survey survey();

  /** The estimate. */
  double value();

  /** The value less the jackknife's estimate of its bias. It is noisy, and may be negative. */
  double biasCorrected();

  /** The standard error, in the value's unit. */
  double standardError();

  /**
   * The standard error that goes with the calibrated interval: √ln(1 + (this ÷ value)²) is that
   * interval's width in logarithms ÷ 3.92. Use it to weigh the estimate in a model.
   */
  double calibratedError();

  /**
   * The lower end of the 95% interval, by the design's {@link IntervalRule}. If some station's
   * value is negative, the interval is symmetric.
   */
  double lower95();

  /** The upper end, likewise. */
  double upper95();

  /** The area of the frame. */
  double areaKm2();

  /**
   * The share of the frame that is far from every station, by the spacing of the series' own
   * design.
   */
  double farShare();

  /** The cautions on it. Show them wherever the value is shown. */
  Set<Flag> flags();

  /** A cell for each station, in an order that does not depend on the order of the tows. */
  List<Cell> cells();
}
