package org.hepgrid.engine.internal.job;

import java.util.List;
import java.util.function.Predicate;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.estimation.LeaveOut;
import org.hepgrid.engine.internal.estimation.MeanTarget;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.estimation.Quantity;
import org.hepgrid.engine.internal.estimation.Target;
import org.hepgrid.engine.internal.result.Backdrop;
import org.hepgrid.engine.internal.result.InfluenceTable;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;

/** The tables from which a map is drawn. */
public final class MapJob {
  private MapJob() {}

  /** The cells, under one weighting or two. */
  public static Table run(List<Table> data, Run run) {
    boolean hasValue = run.optionalText(Option.VALUE).isPresent();
    if (run.optionalText(Option.SHADE).isEmpty()) {
      run.assume(Option.SHADE, hasValue ? "density" : "weight");
    }
    boolean ofNets = Quantity.isOfNets(data, run);
    boolean influence = run.text(Option.SHADE).equals("influence");
    if (!ofNets && !hasValue && !run.text(Option.SHADE).equals("weight")) {
      throw new InputException(
          "--shade " + run.text(Option.SHADE) + " needs --value, the column to show.");
    }
    Target<?> target = influence ? Target.of(data, run) : MeanTarget.readUsual(data, run);
    Predicate<Observation> toLeaveOut =
        ofNets ? LeaveOut.onGrid(run) : LeaveOut.in(new PointRows(data.get(0), run), run);
    Estimation<?> estimation = new Estimation<>(target, toLeaveOut, run);
    InfluenceTable cells = new InfluenceTable(estimation, true);
    List<? extends Fitted> surveys = estimation.fit();
    cells.add(run.text(Option.WEIGHTS), surveys, influence);
    if (run.optionalText(Option.VERSUS).isPresent()) {
      if (run.text(Option.VERSUS).equals(run.text(Option.WEIGHTS))) {
        throw new InputException(
            "--versus must name another scheme than --weights, which is "
                + run.text(Option.WEIGHTS)
                + ".");
      }
      cells.add(
          run.text(Option.VERSUS),
          estimation.fit(estimation.scene().weighting(Option.VERSUS)),
          influence);
    }
    Backdrop.attach(estimation, surveys, run);
    return cells.onPlane();
  }
}
