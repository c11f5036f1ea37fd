package org.hepgrid.engine.internal.source.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.recruitment.RickerModels;
import org.hepgrid.stock.internal.recruitment.StockYear;

/** Reads the years to fit and to predict. One that lacks a value is named, with the cause. */
public final class StockYearReader {
  private static final String SPAWNERS = "ssb_t";
  private static final String RECRUITS = "recruitment_t";

  private StockYearReader() {}

  /** The complete years of a table. This opens the account. */
  public static List<StockYear> toFit(Table source, CovariateReader covariates, Journal journal) {
    YearlyTable table = new YearlyTable(source);
    journal.account().open("rows", source.size());
    YearSpans.noteGaps(table.years(), source.name(), journal);
    Map<Notice, List<Integer>> lacking = new LinkedHashMap<>();
    List<StockYear> complete = new ArrayList<>();
    for (StockYear one : read(table, covariates, true)) {
      int row = table.row(one.year());
      if (one.spawnersT() == 0) {
        Field spawners = Field.require(source, SPAWNERS);
        throw spawners.error(
            row,
            "recruitment_no_spawners",
            "{year} has {value}, but the curve needs spawners.",
            one.year(),
            spawners.text(row));
      }
      Optional<Notice> cause =
          Double.isNaN(one.recruitsT())
              ? Optional.of(covariates.absence(RECRUITS, one.year()))
              : absence(one, covariates);
      if (cause.isEmpty()) {
        complete.add(one);
        journal.account().use(row);
      } else {
        lacking.computeIfAbsent(cause.get(), any -> new ArrayList<>()).add(one.year());
        journal.account().leaveOut(row, "recruitment_row_incomplete", "a value is missing");
      }
    }
    List<Notice> causes = new ArrayList<>();
    lacking.forEach(
        (cause, years) ->
            causes.add(
                Notice.of(
                    "recruitment_years_not_fitted",
                    "Left out of the fit, for {cause}: {years}.",
                    cause,
                    YearSpans.named(years))));
    int needed = RickerModels.leastYears(covariates.names.size());
    if (complete.size() < needed) {
      throw new InputException(
          "recruitment_too_few_years",
          "Too few years: the fit needs {needed} complete ones, and {source} has {count} ({years}).{causes}",
          needed,
          source.name(),
          complete.size(),
          YearSpans.named(complete.stream().map(StockYear::year).toList()),
          causes.stream().map(cause -> " " + cause).collect(Collectors.joining()));
    }
    causes.forEach(journal::notice);
    return complete;
  }

  /** Every year of a table, with NaN for what it lacks. */
  public static List<StockYear> toPredict(
      Table source, CovariateReader covariates, Journal journal) {
    List<StockYear> all = read(new YearlyTable(source), covariates, false);
    Map<Notice, List<Integer>> lacking = new LinkedHashMap<>();
    for (StockYear one : all) {
      absence(one, covariates)
          .ifPresent(
              cause -> lacking.computeIfAbsent(cause, any -> new ArrayList<>()).add(one.year()));
    }
    lacking.forEach(
        (cause, years) ->
            journal.notice(
                "recruitment_years_not_predicted",
                "Not predicted, for {cause}: {years}.",
                cause,
                YearSpans.named(years)));
    return all;
  }

  private static List<StockYear> read(
      YearlyTable table, CovariateReader covariates, boolean withRecruits) {
    covariates.check(table.table);
    List<StockYear> years = new ArrayList<>();
    for (int year : table.years()) {
      years.add(
          new StockYear(
              year,
              table.amount(year, SPAWNERS),
              withRecruits ? table.amount(year, RECRUITS) : Double.NaN,
              covariates.names.stream().map(name -> covariates.value(name, table, year)).toList(),
              table.flags(year)));
    }
    return years;
  }

  private static Optional<Notice> absence(StockYear one, CovariateReader covariates) {
    if (Double.isNaN(one.spawnersT())) {
      return Optional.of(covariates.absence(SPAWNERS, one.year()));
    }
    int missing = one.covariates().indexOf(Double.NaN);
    return missing < 0
        ? Optional.empty()
        : Optional.of(covariates.absence(covariates.names.get(missing), one.year()));
  }
}
