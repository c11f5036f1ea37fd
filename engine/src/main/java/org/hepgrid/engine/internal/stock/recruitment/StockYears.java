package org.hepgrid.engine.internal.stock.recruitment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;

/**
 * Reads the years to fit and the years to predict. One that lacks a value is named, with the cause.
 */
public final class StockYears {
  private static final String SPAWNERS = "ssb_t";
  private static final String RECRUITS = "recruitment_t";

  private StockYears() {}

  /**
   * The complete years of a table. All sub-models are fitted on the same ones, so that AIC
   * compares.
   */
  public static List<StockYear> toFit(Table source, Covariates covariates, Run run) {
    YearTable table = new YearTable(source);
    run.account().open("rows", source.size());
    Years.noteGaps(table.years(), source.name(), run);
    Map<String, List<Integer>> lacking = new LinkedHashMap<>();
    List<StockYear> complete = new ArrayList<>();
    for (StockYear one : read(table, covariates, true)) {
      if (one.spawnersT() == 0) {
        throw table.error(one.year(), SPAWNERS, "the curve needs spawners");
      }
      String cause =
          Double.isNaN(one.recruitsT()) ? "an empty " + RECRUITS : absence(one, covariates);
      if (cause.isEmpty()) {
        complete.add(one);
        run.account().use(table.row(one.year()));
      } else {
        lacking.computeIfAbsent(cause, any -> new ArrayList<>()).add(one.year());
        run.account().leaveOut(table.row(one.year()), "a value is missing");
      }
    }
    List<String> causes = sentences("Left out of the fit, for ", lacking);
    // Two for the curve, one for each covariate, and two to estimate the scatter with.
    int needed = covariates.names().size() + 4;
    if (complete.size() < needed) {
      throw new InputException(
          "Too few years: the fit needs %d complete ones, and %s has %d (%s). %s"
              .formatted(
                  needed,
                  source.name(),
                  complete.size(),
                  Years.named(complete.stream().map(StockYear::year).toList()),
                  String.join(" ", causes))
              .strip());
    }
    causes.forEach(run::notice);
    return complete;
  }

  /** Every year of a table, with NaN for what it lacks. */
  public static List<StockYear> toPredict(Table source, Covariates covariates, Run run) {
    List<StockYear> years = read(new YearTable(source), covariates, false);
    Map<String, List<Integer>> lacking = new LinkedHashMap<>();
    for (StockYear one : years) {
      String cause = absence(one, covariates);
      if (!cause.isEmpty()) {
        lacking.computeIfAbsent(cause, any -> new ArrayList<>()).add(one.year());
      }
    }
    sentences("Not predicted, for ", lacking).forEach(run::notice);
    return years;
  }

  private static List<StockYear> read(
      YearTable table, Covariates covariates, boolean withRecruits) {
    covariates.check(table.table());
    return table.years().stream()
        .map(
            year ->
                new StockYear(
                    year,
                    table.amount(year, SPAWNERS),
                    withRecruits ? table.amount(year, RECRUITS) : Double.NaN,
                    covariates.names().stream()
                        .map(name -> covariates.value(name, table, year))
                        .toList(),
                    table.flags(year)))
        .toList();
  }

  private static String absence(StockYear one, Covariates covariates) {
    int missing = one.covariates().indexOf(Double.NaN);
    if (Double.isNaN(one.spawnersT())) {
      return "an empty " + SPAWNERS;
    }
    return missing < 0 ? "" : covariates.absence(covariates.names().get(missing), one.year());
  }

  private static List<String> sentences(String opening, Map<String, List<Integer>> yearsOfCause) {
    return yearsOfCause.entrySet().stream()
        .map(cause -> opening + cause.getKey() + ": " + Years.named(cause.getValue()) + ".")
        .toList();
  }
}
