package org.hepgrid.estimate;

/** How a 95% interval follows from the standard errors. */
public enum IntervalRule {
  /**
   * The value ÷ the 97.5% and 2.5% points of a gamma distribution with mean 1. Its variance is cv²,
   * averaged with that of the surveys near in time. A survey that misses the rare large catch has
   * both a low value and a low standard error, so its own cv cannot be trusted.
   */
  CALIBRATED,
  /**
   * The value × exp(±1.96·√ln(1 + cv²)), from the survey's own cv. On patchy catches it is too low.
   */
  LOGNORMAL
}
