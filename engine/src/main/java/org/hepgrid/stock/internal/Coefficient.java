package org.hepgrid.stock.internal;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * A fitted coefficient, with Student's test that it is zero.
 *
 * @param freedom the fit's residual degrees of freedom
 */
public record Coefficient(String term, double estimate, double standardError, int freedom) {

  /** The estimate in standard errors; NaN if the fit is exact. */
  public double t() {
    return standardError > 0 ? estimate / standardError : Double.NaN;
  }

  /** The two-sided p-value. */
  public double p() {
    return Double.isNaN(t())
        ? Double.NaN
        : 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(t()));
  }

  /** The coefficient in another unit. */
  public Coefficient times(double factor) {
    return new Coefficient(term, factor * estimate, factor * standardError, freedom);
  }
}
