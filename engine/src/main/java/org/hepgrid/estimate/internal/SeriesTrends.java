package org.hepgrid.estimate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Figures that sum a series up, and set it beside the same surveys under another weighting. */
public final class SeriesTrends {
  private static final int MOST_SURVEYS_PAIRED = 2000;

  private final List<? extends FittedSurvey> surveys;
  private final double[] values;

  /** Pearson's correlation over the years that have both seasons; NaN for under three years. */
  public record Correlation(double r, long years) {}

  /** Takes the surveys in order. */
  public SeriesTrends(List<? extends FittedSurvey> surveys) {
    this.surveys = surveys;
    values = surveys.stream().mapToDouble(FittedSurvey::value).toArray();
  }

  /** The index of the largest estimate. */
  public int peak() {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> values[b] > values[a] ? b : a)
        .orElseThrow();
  }

  /** The mean of the surveys from one on ÷ the estimate at a peak; NaN if there are none. */
  public double shareOfPeak(int peak, int from) {
    return IntStream.range(from, values.length)
            .mapToDouble(k -> values[k])
            .average()
            .orElse(Double.NaN)
        / values[peak];
  }

  /**
   * The mean of the lowest few surveys after a peak ÷ the estimate there; NaN if there are none.
   */
  public double troughShareOfPeak(int peak, int surveysInTrough) {
    return Arrays.stream(values)
            .skip(peak + 1L)
            .sorted()
            .limit(surveysInTrough)
            .average()
            .orElse(Double.NaN)
        / values[peak];
  }

  /** The median of this series ÷ another, where that is not zero. */
  public double medianRatioTo(SeriesTrends base) {
    return new Median()
        .evaluate(
            IntStream.range(0, values.length)
                .filter(k -> base.values[k] != 0)
                .mapToDouble(k -> values[k] / base.values[k])
                .toArray());
  }

  /**
   * The slope of ln(this) on ln(base). Below 1 this series falls less than the base: it is
   * hyperstable.
   */
  public double logSlopeOn(SeriesTrends base) {
    // The median over pairs (Theil and Sen), because one estimate near zero would rule a
    // least-squares line.
    int[] usable =
        IntStream.range(0, values.length)
            .filter(k -> values[k] > 0 && base.values[k] > 0)
            .limit(MOST_SURVEYS_PAIRED)
            .toArray();
    double[] slopes =
        Arrays.stream(usable)
            .boxed()
            .flatMapToDouble(
                low ->
                    Arrays.stream(usable)
                        .filter(high -> base.values[high] > base.values[low])
                        .mapToDouble(
                            high ->
                                Math.log(values[high] / values[low])
                                    / Math.log(base.values[high] / base.values[low])))
            .toArray();
    return usable.length < 3 ? Double.NaN : new Median().evaluate(slopes);
  }

  /** How winter goes with the spring of the same year. */
  public Correlation winterWithSpring() {
    Map<List<Object>, Double> byKey = new HashMap<>();
    for (int k = 0; k < values.length; k++) {
      byKey.put(surveys.get(k).survey().key(), values[k]);
    }
    SimpleRegression pairs = new SimpleRegression();
    for (int k = 0; k < values.length; k++) {
      List<Object> key = new ArrayList<>(surveys.get(k).survey().key());
      if (key.size() == 2 && key.set(1, "spring").equals("winter") && byKey.containsKey(key)) {
        pairs.addData(values[k], byKey.get(key));
      }
    }
    return new Correlation(pairs.getN() < 3 ? Double.NaN : pairs.getR(), pairs.getN());
  }
}
