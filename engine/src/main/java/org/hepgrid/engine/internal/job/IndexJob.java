package org.hepgrid.engine.internal.job;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.estimation.MeanTarget;
import org.hepgrid.engine.internal.result.EstimateRows;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The weighted mean and total of a quantity in each survey. */
public final class IndexJob {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;

  private IndexJob() {}

  /** A row for each survey. */
  public static Table run(List<Table> data, Run run) {
    MeanTarget target = MeanTarget.read(data, run);
    Estimation<Fitted> estimation = new Estimation<>(target, run);
    TableBuilder table = target.series().newTable("index").columns(Long.class, "stations");
    EstimateRows.declare(table, target.column()).columns(Double.class, "total");
    EstimateRows.declareEnd(table, estimation);
    boolean per10m2 = target.quantity().per10m2();
    double totalPerMean =
        estimation.placement().frame().areaKm2() * (per10m2 ? TENS_OF_M2_PER_KM2 : 1);
    for (EstimateRows.Row<Fitted> row : EstimateRows.ofSeries(estimation, run)) {
      List<@Nullable Object> cells = target.series().newRow(row.fitted().survey());
      cells.add(row.fitted().sample().size());
      cells.addAll(row.cells());
      cells.add(row.estimate().value() * totalPerMean);
      cells.addAll(row.endCells(estimation));
      table.row(cells);
    }
    run.notice(
        per10m2
            ? "The mean is per 10 m2, and the total is the number in the whole frame."
            : "The total is the mean times the frame's area in km2.");
    return table.build();
  }
}
