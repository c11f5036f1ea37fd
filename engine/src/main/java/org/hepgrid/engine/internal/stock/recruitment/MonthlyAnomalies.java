package org.hepgrid.engine.internal.stock.recruitment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.series.SeriesRow;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

/**
 * An anomaly is a month's value less that calendar month's mean over all years. A year's covariates
 * are the mean of its twelve anomalies, and their 5% quantile (type 7, as in R).
 *
 * <p>A year that lacks a month has neither, though its values count in the months' means.
 *
 * <p>Fissel, Lo and Herrick 2011, section 2.4.
 */
final class MonthlyAnomalies {
  private static final int MONTHS = 12;
  private static final double PERCENTILE = 5;

  private final Map<Integer, double[]> valuesOfYear = new TreeMap<>();
  private final double[] usual = new double[MONTHS];

  /** Reads one column of a table with {@code year,month}. */
  MonthlyAnomalies(Table table, Field values) {
    Field years = Field.require(table, Role.YEAR);
    Field months = Field.require(table, "month");
    Map<String, Integer> rowOfMonth = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int year = SeriesRow.year(years, row);
      double month = months.number(row);
      if (month % 1 != 0 || month < 1 || month > MONTHS) {
        throw months.error(
            row, year + " has month " + months.text(row) + ", but months run from 1 to 12.");
      }
      String name = "month " + (int) month + " of " + year;
      Integer earlier = rowOfMonth.put(name, row);
      if (earlier != null) {
        throw months.error(row, name + " is also on " + table.locate(earlier) + ".");
      }
      try {
        valuesOfYear.computeIfAbsent(year, any -> blank())[(int) month - 1] =
            Covariates.cell(values, row);
      } catch (InputException e) {
        throw new InputException("Year " + year + ": " + e.getMessage(), e);
      }
    }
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
  List<Integer> missingMonths(int year) {
    double[] values = valuesOfYear.getOrDefault(year, blank());
    return IntStream.rangeClosed(1, MONTHS)
        .filter(month -> Double.isNaN(values[month - 1]))
        .boxed()
        .toList();
  }

  double mean(int year) {
    return StatUtils.mean(anomalies(year));
  }

  double lowQuantile(int year) {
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
