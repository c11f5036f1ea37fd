package org.hepgrid.engine.internal.job;

import java.util.List;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.FittedProduction;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.estimation.ProductionTarget;
import org.hepgrid.engine.internal.production.Production;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Run;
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
        .columns(Double.class, "ph", "alpha", "beta", "incubation_days")
        .columns(String.class, "flags");
    for (EstimateRows.Row<FittedProduction> row :
        EstimateRows.of(estimation, estimation.fit(), run)) {
      Production whole = row.fitted().whole();
      List<@Nullable Object> cells =
          target.series().newRow(row.fitted().sample().layout().survey());
      cells.addAll(List.of(row.fitted().sample().size(), whole.positiveStations()));
      cells.addAll(row.cells());
      cells.addAll(
          List.of(
              whole.hatchingPer10m2PerDay(),
              whole.alphaPerDay(),
              whole.beta(),
              whole.incubationDays()));
      cells.add(Flag.join(row.flags()));
      table.row(cells);
    }
    return table.build();
  }
}
