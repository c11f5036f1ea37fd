package org.hepgrid.engine.internal.command.stock;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.stock.CovariateReader;
import org.hepgrid.engine.internal.source.stock.RowFlags;
import org.hepgrid.engine.internal.source.stock.StockYearReader;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.recruitment.RickerModels;
import org.hepgrid.stock.internal.recruitment.StockYear;

/** Ricker curves: every model's coefficients or, if there are years to predict, a row for each. */
public final class RecruitmentCommand implements Command {
  /** The flags of a year that cast doubt on any curve fitted through it. */
  private static final Set<String> PASSED_TO_FIT =
      Set.of(Flag.SIMULATED.code(), Flag.DOUBTFUL_SCALING.code(), Flag.NEGATIVE_ALPHA.code());

  @Override
  public Set<Option> options() {
    return EnumSet.of(Option.COVARIATES, Option.MONTHLY, Option.PREDICT);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    Table source = SingleTable.of(data);
    List<String> names = options.list(Option.COVARIATES);
    Optional<Table> monthly = options.layer(Option.MONTHLY);
    CovariateReader covariates = new CovariateReader(names, monthly);
    List<StockYear> years = StockYearReader.toFit(source, covariates, journal);
    Optional<List<StockYear>> wanted =
        options
            .layer(Option.PREDICT)
            .map(table -> StockYearReader.toPredict(table, covariates, journal));
    if (Field.find(source, "ssb_se_t").isPresent()) {
      journal.notice(
          "recruitment_errors_unused",
          "The column ssb_se_t of {source} is not used: the fit takes the spawners as exact.",
          source.name());
    }
    RickerModels models = new RickerModels(years, names, journal);

    Set<String> flags = new LinkedHashSet<>();
    years.forEach(year -> flags.addAll(year.flags()));
    flags.retainAll(PASSED_TO_FIT);
    if (monthly.filter(RowFlags::anySimulated).isPresent()) {
      flags.add(Flag.SIMULATED.code());
    }
    if (Stream.concat(years.stream(), wanted.orElse(List.of()).stream())
        .anyMatch(year -> year.flags().contains(Flag.DOUBTFUL_SCALING.code()))) {
      journal.notice(
          Notice.of(
                  "recruitment_doubtful_scaling",
                  "Warning (flag doubtful_scaling): {meaning}.",
                  Flag.DOUBTFUL_SCALING.meaning())
              .explaining(Flag.DOUBTFUL_SCALING));
    }
    RickerTables tables = new RickerTables(models, years, flags, journal);
    tables.summarise(result);
    Table coefficients = tables.coefficients();
    result.attach(coefficients);
    result.attach(tables.fitted());
    return wanted.map(rows -> tables.predictions(rows, names)).orElse(coefficients);
  }
}
