package org.hepgrid.engine.internal.job;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.FittedProduction;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.estimation.ProductionTarget;
import org.hepgrid.engine.internal.production.CurvePoint;
import org.hepgrid.engine.internal.result.EstimateRows;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.DeferredTable;
import org.jspecify.annotations.Nullable;

/** Historical egg production in each survey. */
public final class HepJob {
  private HepJob() {}

  /** A row for each survey. */
  public static Table run(List<Table> data, Run run) {
    ProductionTarget target = new ProductionTarget(NetRows.read(data, run), run);
    Estimation<FittedProduction> estimation = new Estimation<>(target, run);
    TableBuilder table =
        target.series().newTable("hep").columns(Long.class, "stations", "positive_stations");
    EstimateRows.declare(table, target.column())
        .columns(Double.class, target.rateColumns().toArray(String[]::new));
    EstimateRows.declareEnd(table, estimation);
    if (target.hasCurveVariance()) {
      List.of("ph", "alpha", "beta")
          .forEach(rate -> table.columns(Double.class, rate + "_lower95", rate + "_upper95"));
    }
    List<EstimateRows.Row<FittedProduction>> rows = EstimateRows.ofSeries(estimation, run);
    run.attach(new DeferredTable("classes", () -> classMeans(rows)));
    for (EstimateRows.Row<FittedProduction> row : rows) {
      List<@Nullable Object> cells = target.series().newRow(row.fitted().survey());
      cells.addAll(List.of(row.fitted().sample().size(), row.fitted().whole().positiveStations()));
      cells.addAll(row.cells());
      cells.addAll(row.fitted().rates());
      cells.addAll(row.endCells(estimation));
      cells.addAll(target.hasCurveVariance() ? row.fitted().rateLimits() : List.of());
      table.row(cells);
    }
    return table.build();
  }

  private static Table classMeans(List<EstimateRows.Row<FittedProduction>> rows) {
    TableBuilder table =
        new TableBuilder("classes")
            .columns(Long.class, "row")
            .columns(Double.class, "length_mm", "relative_age", "production");
    for (int row = 0; row < rows.size(); row++) {
      FittedProduction fitted = rows.get(row).fitted();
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
