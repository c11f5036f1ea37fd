package org.hepgrid.engine.internal.job;

import java.util.List;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Target;
import org.hepgrid.engine.internal.result.Companions;
import org.hepgrid.engine.internal.result.InfluenceTable;
import org.hepgrid.engine.internal.run.Run;

/** Each station's share of its survey's estimate, and the change when it is left out. */
public final class InfluenceJob {
  private InfluenceJob() {}

  /** A cell for each station of each survey. */
  public static Table run(List<Table> data, Run run) {
    Estimation<?> estimation = new Estimation<>(Target.of(data, run), run);
    InfluenceTable table = new InfluenceTable(estimation, false);
    table.add(run.text(Option.WEIGHTS), estimation.fit(), true);
    return Companions.ofCells(table.inDegrees(), table::station, estimation.scene()::frame, run);
  }
}
