package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;
import org.hepgrid.engine.internal.stock.recruitment.Covariates;
import org.hepgrid.engine.internal.stock.recruitment.RickerFit;
import org.hepgrid.engine.internal.stock.recruitment.StockYear;
import org.hepgrid.engine.internal.stock.recruitment.StockYears;
import org.hepgrid.engine.internal.stock.recruitment.SubModels;
import org.hepgrid.notice.Flag;

/** Ricker curves of recruitment on spawning biomass, and their predictions. */
public final class RecruitmentJob {
  private RecruitmentJob() {}

  /** The coefficients of every sub-model; or, if there are years to predict, a row for each. */
  public static Table run(List<Table> data, Run run) {
    Table source = PointRows.only(data);
    Covariates covariates = new Covariates(run);
    List<StockYear> years = StockYears.toFit(source, covariates, run);
    Optional<List<StockYear>> wanted =
        run.settings()
            .layer(Option.PREDICT)
            .map(table -> StockYears.toPredict(table, covariates, run));
    SubModels models = new SubModels(years, covariates.names(), run);
    models.report(run);
    Set<String> flags = new LinkedHashSet<>();
    years.forEach(year -> flags.addAll(year.flags()));
    flags.retainAll(
        Set.of(Flag.SIMULATED.code(), Flag.DOUBTFUL_SCALING.code(), Flag.NEGATIVE_ALPHA.code()));
    if (run.settings().layer(Option.MONTHLY).filter(YearTable::isSimulated).isPresent()) {
      flags.add(Flag.SIMULATED.code());
    }
    if (flags.contains(Flag.DOUBTFUL_SCALING.code())
        || wanted.orElse(List.of()).stream()
            .anyMatch(year -> year.flags().contains(Flag.DOUBTFUL_SCALING.code()))) {
      run.notice("Warning (flag doubtful_scaling): " + Flag.DOUBTFUL_SCALING.meaning() + ".");
    }
    Table coefficients = models.table(String.join(";", flags));
    run.attach(coefficients);
    run.attach(fitted(years, models));
    return wanted
        .map(rows -> predictions(rows, models, covariates.names(), flags, run))
        .orElse(coefficients);
  }

  private static Table fitted(List<StockYear> years, SubModels models) {
    TableBuilder table =
        new TableBuilder("fitted")
            .columns(Long.class, "year")
            .columns(Double.class, "ssb_t", "recruitment_t", "fitted_t", "standard_t");
    for (StockYear one : years) {
      table.row(
          List.of(
              one.year(),
              one.spawnersT(),
              one.recruitsT(),
              models.full().recruitsT(one),
              models.standard().recruitsT(one)));
    }
    return table.build();
  }

  private static Table predictions(
      List<StockYear> years,
      SubModels models,
      List<String> names,
      Set<String> flagsOfFit,
      Run run) {
    TableBuilder table =
        new TableBuilder("recruitment")
            .columns(Long.class, "year")
            .columns(Double.class, "ssb_t", "recruitment_t", "recruitment_se_t", "standard_t")
            .columns(Double.class, names.toArray(String[]::new))
            .columns(String.class, "flags");
    RickerFit full = models.full();
    List<Integer> extrapolated = new ArrayList<>();
    for (StockYear one : years) {
      if (Double.isInfinite(full.errorT(one))
          || Double.isInfinite(models.standard().recruitsT(one))) {
        throw new InputException(
            "The prediction for "
                + one.year()
                + " is beyond any number. Are its ssb_t and covariates in the units of the fit?");
      }
      Set<String> flags = new LinkedHashSet<>(flagsOfFit);
      flags.addAll(one.flags());
      if (full.extrapolates(one)) {
        flags.add(Flag.EXTRAPOLATED.code());
        extrapolated.add(one.year());
      }
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  one.year(),
                  one.spawnersT(),
                  full.recruitsT(one),
                  full.errorT(one),
                  models.standard().recruitsT(one)));
      cells.addAll(one.covariates());
      cells.add(String.join(";", flags));
      table.row(cells);
    }
    if (!extrapolated.isEmpty()) {
      run.notice(Flag.EXTRAPOLATED.explanation(Years.named(extrapolated)));
    }
    run.notice(
        String.format(
            Locale.ROOT,
            "recruitment_se_t is the error of the fitted curve. It leaves out the error of ssb_t, and a year's scatter about the curve (%,.0f t).",
            full.residualErrorT()));
    return table.build();
  }
}
