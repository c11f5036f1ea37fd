package org.hepgrid.stock.internal.recruitment;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * An anomaly is a month's value less that calendar month's mean over all years. A year's covariates
 * are the mean of its twelve anomalies, and their 5% quantile (type 7, as in R).
 *
 * <p>A year that lacks a month has neither, though its values count in the months' means.
 *
 * <p>Fissel, Lo and Herrick 2011, section 2.4.
 */
public final class MonthlyAnomalies {
  private static final int MONTHS = 12;
  private static final double PERCENTILE = 5;

  private final Map<Integer, double[]> valuesOfYear = new TreeMap<>();
  private final double[] usual = new double[MONTHS];

  /** Takes a series in which a month with no value is absent or NaN. */
  public MonthlyAnomalies(Map<YearMonth, Double> values) {
    values.forEach(
        (month, value) ->
            valuesOfYear
                    .computeIfAbsent(month.getYear(), any -> blank())[month.getMonthValue() - 1] =
                value);
    Arrays.setAll(
        usual,
        month ->
            valuesOfYear.values().stream()
                .mapToDouble(own -> own[month])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
  }

  /** The months, from 1, that a year has no value for. */
  public List<Integer> missingMonths(int year) {
    double[] values = valuesOfYear.getOrDefault(year, blank());
    return IntStream.rangeClosed(1, MONTHS)
        .filter(month -> Double.isNaN(values[month - 1]))
        .boxed()
        .toList();
  }

  /** The mean of a year's anomalies; NaN if it lacks a month. */
  public double mean(int year) {
    return StatUtils.mean(anomalies(year));
  }

  /** Their 5% quantile; NaN if it lacks a month. */
  public double lowQuantile(int year) {
    return missingMonths(year).isEmpty()
        ? new Percentile()
            .withEstimationType(Percentile.EstimationType.R_7)
            .evaluate(anomalies(year), PERCENTILE)
        : Double.NaN;
  }

  private double[] anomalies(int year) {
    double[] values = valuesOfYear.getOrDefault(year, blank());
    return IntStream.range(0, MONTHS).mapToDouble(month -> values[month] - usual[month]).toArray();
  }

  private static double[] blank() {
    return DoubleStream.generate(() -> Double.NaN).limit(MONTHS).toArray();
  }
}
