package org.hepgrid.engine.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  /** A table as lines of text. */
  public static List<String> lines(List<Coefficient> coefficients) {
    int width = coefficients.stream().mapToInt(one -> one.term.length()).reduce(4, Math::max);
    String first = "%-" + width + "s";
    List<String> lines = new ArrayList<>();
    lines.add((first + " %11s %11s %9s %9s").formatted("term", "estimate", "se", "t", "p"));
    for (Coefficient one : coefficients) {
      lines.add(
          String.format(
              Locale.ROOT,
              first + " %11.4g %11.4g %9.4g %9.3g",
              one.term,
              one.estimate,
              one.standardError,
              one.t(),
              one.p()));
    }
    return lines;
  }
}
