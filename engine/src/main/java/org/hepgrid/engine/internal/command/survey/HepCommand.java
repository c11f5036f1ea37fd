package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.ROUNDS;
import static org.hepgrid.engine.Option.SEED;
import static org.hepgrid.engine.Option.VARIANCE;

import java.util.List;
import java.util.Set;
import org.hepgrid.eggs.internal.production.CurvePoint;
import org.hepgrid.eggs.internal.production.FittedProduction;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.choice.VarianceChoice;
import org.hepgrid.engine.internal.command.input.EstimationTarget;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.output.EstimateColumns;
import org.hepgrid.engine.internal.command.output.KeyColumns;
import org.hepgrid.engine.internal.table.DeferredTable;
import org.hepgrid.estimate.internal.SurveyEstimate;
import org.jspecify.annotations.Nullable;

/** Historical egg production in each survey. */
public final class HepCommand implements SurveyCommand {
  @Override
  public Set<Option> options() {
    return OptionSets.ofProduction(VARIANCE, ROUNDS, SEED, Option.INTERVAL);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    EstimationTarget<FittedProduction> target =
        EstimationTarget.production(data, true, options, result);
    SeriesEstimates<FittedProduction> estimates = SeriesEstimates.of(target, options, result);
    TableBuilder table =
        KeyColumns.newTable("hep", target.series())
            .columns(Long.class, "stations", "positive_stations");
    EstimateColumns.declare(table, target.column())
        .columns(Double.class, target.rateColumns().toArray(String[]::new));
    EstimateColumns.declareEnd(table, estimates.weighting());
    // A variance that comes from the curves gives the rates intervals too.
    boolean ratesHaveLimits =
        !VarianceChoice.OF_STATIONS.contains(options.choice(VARIANCE, VarianceChoice.class));
    if (ratesHaveLimits) {
      List.of("ph", "alpha", "beta")
          .forEach(rate -> table.columns(Double.class, rate + "_lower95", rate + "_upper95"));
    }
    EstimateColumns.declareLast(table);
    result.attach(new DeferredTable("classes", () -> classMeans(estimates.surveys())));
    for (SurveyEstimate<FittedProduction> estimate : estimates.surveys()) {
      FittedProduction fitted = estimate.fitted();
      List<@Nullable Object> cells = KeyColumns.newRow(target.series(), fitted.survey());
      cells.addAll(List.of(fitted.sample().size(), fitted.whole().positiveStations()));
      cells.addAll(EstimateColumns.cells(estimate));
      cells.addAll(fitted.rates());
      cells.addAll(EstimateColumns.endCells(estimate, estimates.weighting()));
      cells.addAll(ratesHaveLimits ? fitted.rateLimits() : List.of());
      cells.addAll(EstimateColumns.lastCells(estimate));
      table.row(cells);
    }
    return table.build();
  }

  private static Table classMeans(List<SurveyEstimate<FittedProduction>> estimates) {
    TableBuilder table =
        new TableBuilder("classes")
            .columns(Long.class, "row")
            .columns(Double.class, "length_mm", "relative_age", "production");
    for (int row = 0; row < estimates.size(); row++) {
      FittedProduction fitted = estimates.get(row).fitted();
      for (CurvePoint mean : fitted.catches().classMeans()) {
        table.row(
            List.of(
                row,
                mean.nominalMm(),
                mean.relativeAge(),
                fitted.reportedShare() * mean.per10m2PerDay()));
      }
    }
    return table.build();
  }
}
