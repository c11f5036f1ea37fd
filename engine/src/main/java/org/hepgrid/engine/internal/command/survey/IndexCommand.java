package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CORRECTED;
import static org.hepgrid.engine.Option.ROUNDS;
import static org.hepgrid.engine.Option.SEED;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.VARIANCE;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.EstimationTarget;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.TowInput;
import org.hepgrid.engine.internal.command.output.EstimateColumns;
import org.hepgrid.engine.internal.command.output.KeyColumns;
import org.hepgrid.estimate.internal.FittedSurvey;
import org.hepgrid.estimate.internal.SurveyEstimate;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;

/** The weighted mean and total of a quantity in each survey. */
public final class IndexCommand implements SurveyCommand {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;

  @Override
  public Set<Option> options() {
    return OptionSets.ofSurveys(
        VALUE, CORRECTED, BY, VARIANCE, ROUNDS, SEED, Option.INTERVAL, Option.UNIT);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    TowInput tows = EstimationTarget.valuedTows(data, options, result);
    boolean per10m2 = tows.quantity().per10m2();
    EstimationTarget<FittedSurvey> target = EstimationTarget.mean(tows, options, result);
    SeriesEstimates<FittedSurvey> estimates = SeriesEstimates.of(target, options, result);
    TableBuilder table =
        KeyColumns.newTable("index", target.series()).columns(Long.class, "stations");
    EstimateColumns.declare(table, target.column()).columns(Double.class, "total");
    EstimateColumns.declareEnd(table, estimates.weighting());
    EstimateColumns.declareLast(table);
    for (SurveyEstimate<FittedSurvey> estimate : estimates.surveys()) {
      List<@Nullable Object> cells = KeyColumns.newRow(target.series(), estimate.survey());
      cells.add(estimate.fitted().sample().size());
      cells.addAll(EstimateColumns.cells(estimate));
      cells.add(estimate.value() * (estimate.areaKm2() * (per10m2 ? TENS_OF_M2_PER_KM2 : 1)));
      cells.addAll(EstimateColumns.endCells(estimate, estimates.weighting()));
      cells.addAll(EstimateColumns.lastCells(estimate));
      table.row(cells);
    }
    result
        .journal()
        .notice(
            per10m2
                ? Notice.of(
                    "total_is_number",
                    "The mean is per 10 m2, and the total is the number in the whole frame.")
                : Notice.of(
                    "total_is_mean_times_area",
                    "The total is the mean times the frame's area in km2."));
    return table.build();
  }
}
