package org.hepgrid.engine.internal.source.stock;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Notice;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.recruitment.MonthlyAnomalies;
import org.hepgrid.stock.internal.recruitment.RickerModels;

/** Reads covariates: each a column of a yearly table, or made from a monthly series. */
public final class CovariateReader {
  private static final Pattern MADE = Pattern.compile("(.+)_(anomaly|q05)");

  final List<String> names;
  private final Map<String, MonthlyAnomalies> monthly = new HashMap<>();

  /** Reads the monthly series that the names call for, from a table with {@code year,month}. */
  public CovariateReader(List<String> names, Optional<Table> monthlyTable) {
    if (names.size() > RickerModels.MOST_COVARIATES || Set.copyOf(names).size() < names.size()) {
      throw new InputException(
          "covariates_too_many_or_repeated",
          "{@covariates} takes up to {most} names, each once.",
          RickerModels.MOST_COVARIATES);
    }
    this.names = names;
    monthlyTable.ifPresent(this::readMonthly);
  }

  /** Refuses a table that lacks a covariate, or has one that the monthly series give too. */
  void check(Table yearly) {
    for (String name : names) {
      if (!monthly.containsKey(name)) {
        Field.require(yearly, name);
      } else if (Field.find(yearly, name).isPresent()) {
        throw new InputException(
            "covariate_given_twice",
            "{covariate} is a column of {source}, and can be made from {@monthly} too. Rename one of them.",
            name,
            yearly.name());
      }
    }
  }

  /** A year's value; NaN if it has none. */
  double value(String name, YearlyTable yearly, int year) {
    MonthlyAnomalies series = monthly.get(name);
    if (series == null) {
      double value = yearly.number(year, name);
      return Double.isNaN(value)
          ? value
          : cell(Field.require(yearly.table, name), yearly.row(year));
    }
    return name.endsWith("_q05") ? series.lowQuantile(year) : series.mean(year);
  }

  /** Why a year has no value in a column, or for a covariate. */
  Notice absence(String name, int year) {
    MonthlyAnomalies series = monthly.get(name);
    return series == null
        ? Notice.of("recruitment_cell_empty", "an empty {column}", name)
        : Notice.of(
            "covariate_lacks_months",
            "no {covariate} (the monthly series lacks month {months})",
            name,
            YearSpans.named(series.missingMonths(year)));
  }

  private void readMonthly(Table table) {
    for (String name : names) {
      Matcher made = MADE.matcher(name);
      if (made.matches()) {
        Field.find(table, made.group(1))
            .ifPresent(values -> monthly.put(name, anomalies(table, values)));
      }
    }
    if (monthly.isEmpty()) {
      throw new InputException(
          "monthly_series_unused",
          "No covariate comes from {source}. In {@covariates}, name one of its series as NAME_anomaly or NAME_q05; its columns are {columns}.",
          table.name(),
          table.columns());
    }
  }

  private static MonthlyAnomalies anomalies(Table table, Field values) {
    Field years = Field.require(table, Role.YEAR);
    Field months = Field.require(table, "month");
    Map<YearMonth, Integer> rowOfMonth = new HashMap<>();
    Map<YearMonth, Double> series = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int year = YearlyTable.year(years, row);
      double month = months.number(row);
      if (month % 1 != 0 || month < 1 || month > 12) {
        throw months.error(
            row,
            "monthly_not_a_month",
            "{year} has month {value}, but months run from 1 to 12.",
            year,
            months.text(row));
      }
      YearMonth when = YearMonth.of(year, (int) month);
      Integer earlier = rowOfMonth.put(when, row);
      if (earlier != null) {
        throw months.error(
            row,
            "monthly_month_repeated",
            "month {month} of {year} is also on {earlier}.",
            (int) month,
            year,
            table.locate(earlier));
      }
      int own = row;
      series.put(when, YearlyTable.inYear(year, () -> cell(values, own)));
    }
    return new MonthlyAnomalies(series);
  }

  private static double cell(Field values, int row) {
    if (values.holdsMissingCode(row)) {
      throw values.error(
          row,
          "covariate_missing_code",
          "{value} is a usual code for a missing value; leave the cell empty",
          values.text(row));
    }
    return values.numberOrNaN(row);
  }
}
