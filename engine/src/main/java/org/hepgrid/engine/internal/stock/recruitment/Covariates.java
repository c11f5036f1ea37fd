package org.hepgrid.engine.internal.stock.recruitment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;
import org.hepgrid.engine.internal.table.Field;

/** The user's covariates: each a column of the yearly table, or made from a monthly series. */
public final class Covariates {
  // Every subset is fitted, so each one more doubles the work.
  private static final int MOST = 10;
  private static final Pattern MADE = Pattern.compile("(.+)_(anomaly|q05)");

  private final List<String> names;
  private final Map<String, MonthlyAnomalies> monthly = new HashMap<>();

  /** Reads the names, and the monthly series that they call for. */
  public Covariates(Run run) {
    names =
        Pattern.compile(",")
            .splitAsStream(run.optionalText(Option.COVARIATES).orElse(""))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    if (names.size() > MOST || Set.copyOf(names).size() < names.size()) {
      throw new InputException("--covariates takes up to " + MOST + " names, each once.");
    }
    run.settings().layer(Option.MONTHLY).ifPresent(this::readMonthly);
  }

  /** The names, in the user's order. */
  public List<String> names() {
    return names;
  }

  /** Refuses a table that lacks a covariate, or has one that the monthly series give too. */
  void check(Table yearly) {
    for (String name : names) {
      if (!monthly.containsKey(name)) {
        Field.require(yearly, name);
      } else if (Field.find(yearly, name).isPresent()) {
        throw new InputException(
            name
                + " is a column of "
                + yearly.name()
                + ", and can be made from --monthly too. Rename one of them.");
      }
    }
  }

  /** A year's value; NaN if it has none. */
  double value(String name, YearTable yearly, int year) {
    MonthlyAnomalies series = monthly.get(name);
    if (series == null) {
      double value = yearly.number(year, name);
      return Double.isNaN(value)
          ? value
          : cell(Field.require(yearly.table(), name), yearly.row(year));
    }
    return name.endsWith("_q05") ? series.lowQuantile(year) : series.mean(year);
  }

  static double cell(Field values, int row) {
    if (values.holdsMissingCode(row)) {
      throw values.error(
          row, values.text(row) + " is a usual code for a missing value; leave the cell empty");
    }
    return values.numberOrNaN(row);
  }

  /** Why a year has no value. */
  String absence(String name, int year) {
    MonthlyAnomalies series = monthly.get(name);
    return series == null
        ? "an empty " + name
        : "no "
            + name
            + " (the monthly series lacks month "
            + Years.named(series.missingMonths(year))
            + ")";
  }

  private void readMonthly(Table table) {
    for (String name : names) {
      Matcher made = MADE.matcher(name);
      if (made.matches()) {
        Field.find(table, made.group(1))
            .ifPresent(values -> monthly.put(name, new MonthlyAnomalies(table, values)));
      }
    }
    if (monthly.isEmpty()) {
      throw new InputException(
          "No covariate comes from %s. In --covariates, name one of its series as NAME_anomaly or NAME_q05; its columns are %s."
              .formatted(table.name(), Phrases.some(table.columns())));
    }
  }
}
