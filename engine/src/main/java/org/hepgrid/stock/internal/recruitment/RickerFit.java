package org.hepgrid.stock.internal.recruitment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.stock.internal.Coefficient;
import org.hepgrid.stock.internal.YearSpans;

/**
 * R = A·S·exp(B·S + Σρ·x) + ε, by least squares, with R and S each divided by its standard
 * deviation. Without covariates it is the standard Ricker curve.
 *
 * <p>The search runs on centred and scaled predictors, so a covariate's unit does not matter to it.
 *
 * <p>Fissel, Lo and Herrick 2011, eq. 5.
 */
public final class RickerFit {
  private static final double WORST_CONDITION = 1e7;

  private final List<String> allNames;
  private final List<Integer> chosen;
  private final int size;
  private final RealMatrix predictors;
  private final double[] centres;
  private final double[] spreads;
  private final double recruitsSdT;
  private final ExponentialFit fit;

  /** Fits with the chosen covariates, starting also from each fit that has only some of them. */
  RickerFit(
      List<StockYear> years, List<String> allNames, List<Integer> chosen, List<RickerFit> earlier) {
    this.allNames = allNames;
    this.chosen = chosen;
    size = years.size();
    predictors =
        MatrixUtils.createRealMatrix(
            years.stream().map(one -> one.predictors(chosen)).toArray(double[][]::new));
    String span = YearSpans.named(years.stream().map(StockYear::year).toList());
    double[] recruits = years.stream().mapToDouble(StockYear::recruitsT).toArray();
    recruitsSdT = spread(recruits, "recruitment_t", span);
    centres = new double[chosen.size() + 1];
    spreads = new double[centres.length];
    for (int k = 0; k < centres.length; k++) {
      centres[k] = StatUtils.mean(predictors.getColumn(k));
      spreads[k] = spread(predictors.getColumn(k), k == 0 ? "ssb_t" : names().get(k - 1), span);
    }
    RealMatrix x =
        MatrixUtils.createRealMatrix(
            years.stream()
                .map(one -> design(one.predictors(chosen)).toArray())
                .toArray(double[][]::new));
    if (new SingularValueDecomposition(x).getConditionNumber() > WORST_CONDITION) {
      throw new DataException(
          "ricker_collinear",
          "Over {years}, one of ssb_t, {covariates} follows from the others, so their effects cannot be told apart. Leave a covariate out.",
          span,
          names());
    }
    fit =
        ExponentialFit.of(
                DoubleStream.of(recruits).map(tonnes -> tonnes / recruitsSdT).toArray(),
                years.stream().mapToDouble(one -> one.spawnersT() / spreads[0]).toArray(),
                x,
                earlier.stream().filter(this::extendsByOne).map(this::startFrom).toList())
            .orElseThrow(
                () ->
                    new DataException(
                        "ricker_not_converged",
                        "Over {years}, the fit of model {model} did not converge. A few years may dwarf the rest, or there are too few for its covariates.",
                        span,
                        name()));
  }

  /** "standard", or its covariates joined by plus signs. */
  public String name() {
    return chosen.isEmpty() ? "standard" : String.join("+", names());
  }

  /** A, B and each ρ, with recruits and spawners in standard deviations. */
  public List<Coefficient> scaled() {
    RealVector origin = design(new double[centres.length]);
    double a = Math.exp(origin.dotProduct(fit.theta()));
    List<Coefficient> terms =
        new ArrayList<>(List.of(new Coefficient("A", a, a * fit.errorAlong(origin), freedom())));
    for (int k = 1; k <= centres.length; k++) {
      Coefficient slope =
          new Coefficient(
              k == 1 ? "B" : names().get(k - 2),
              fit.theta().getEntry(k),
              Math.sqrt(fit.covariance().getEntry(k, k)),
              freedom());
      terms.add(k == 1 ? slope : slope.times(1 / spreads[k - 1]));
    }
    return terms;
  }

  /** The same, with recruits and spawners in tonnes. */
  public List<Coefficient> unscaled() {
    List<Coefficient> terms = scaled();
    terms.set(0, terms.get(0).times(recruitsSdT / spreads[0]));
    terms.set(1, terms.get(1).times(1 / spreads[0]));
    return terms;
  }

  /** The curve's recruits; NaN if the year lacks a value. */
  public double recruitsT(StockYear year) {
    return recruitsSdT
        * year.spawnersT()
        / spreads[0]
        * Math.exp(design(year.predictors(chosen)).dotProduct(fit.theta()));
  }

  /** The standard error of the curve at that year, by the delta method. */
  double errorT(StockYear year) {
    return recruitsT(year) * fit.errorAlong(design(year.predictors(chosen)));
  }

  /** Whether the spawners or a covariate lie outside the range that was fitted. */
  boolean extrapolates(StockYear year) {
    double[] values = year.predictors(chosen);
    return IntStream.range(0, values.length)
        .anyMatch(
            k ->
                values[k] < StatUtils.min(predictors.getColumn(k))
                    || values[k] > StatUtils.max(predictors.getColumn(k)));
  }

  /** What is doubtful in the curve's shape. */
  public Set<Flag> flags() {
    return fit.theta().getEntry(1) >= 0 ? Set.of(Flag.UNBOUNDED_RECRUITMENT) : Set.of();
  }

  /** The residual standard error in tonnes. */
  public double residualErrorT() {
    return recruitsSdT * Math.sqrt(fit.sumOfSquares() / freedom());
  }

  /** Akaike's criterion, with recruits in standard deviations. */
  public double aic() {
    return Akaike.criterion(fit.sumOfSquares(), size, size - freedom());
  }

  private int freedom() {
    return size - chosen.size() - 2;
  }

  private List<String> names() {
    return chosen.stream().map(allNames::get).toList();
  }

  private RealVector design(double[] values) {
    RealVector x = new ArrayRealVector(values.length + 1, 1);
    for (int k = 0; k < values.length; k++) {
      x.setEntry(k + 1, (values[k] - centres[k]) / spreads[k]);
    }
    return x;
  }

  private boolean extendsByOne(RickerFit other) {
    return other.chosen.size() == chosen.size() - 1 && chosen.containsAll(other.chosen);
  }

  private RealVector startFrom(RickerFit smaller) {
    RealVector start = new ArrayRealVector(chosen.size() + 2);
    for (int k = 0; k < smaller.chosen.size() + 2; k++) {
      start.setEntry(
          k < 2 ? k : 2 + chosen.indexOf(smaller.chosen.get(k - 2)),
          smaller.fit.theta().getEntry(k));
    }
    return start;
  }

  private static double spread(double[] values, String variable, String span) {
    if (StatUtils.min(values) == StatUtils.max(values)) {
      throw new DataException(
          "ricker_constant_variable",
          "Over {years}, {variable} never changes, so no curve can be fitted.",
          span,
          variable);
    }
    return Math.sqrt(StatUtils.variance(values));
  }
}
