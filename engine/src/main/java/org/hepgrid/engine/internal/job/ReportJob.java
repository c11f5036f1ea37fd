package org.hepgrid.engine.internal.job;

import java.util.List;
import java.util.Map;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.estimation.FittedProduction;
import org.hepgrid.engine.internal.estimation.Target;
import org.hepgrid.engine.internal.production.CurvePoint;
import org.hepgrid.engine.internal.result.Backdrop;
import org.hepgrid.engine.internal.result.EstimateRows.Row;
import org.hepgrid.engine.internal.result.InfluenceTable;
import org.hepgrid.engine.internal.run.Run;

/** The tables from which a report is written. */
public final class ReportJob {
  private ReportJob() {}

  /** The comparison, with the cells and the mortality curves' points attached. */
  public static Table run(List<Table> data, Run run) {
    Estimation<?> estimation = new Estimation<>(Target.of(data, run), run);
    Map<String, List<Row<Fitted>>> byWeighting = CompareJob.estimate(estimation, run);
    InfluenceTable cells = new InfluenceTable(estimation, true);
    TableBuilder points =
        new TableBuilder("points")
            .columns(String.class, "survey_id", "weights", "label")
            .columns(Double.class, "length_mm", "relative_age", "production");
    List<Fitted> first = byWeighting.values().iterator().next().stream().map(Row::fitted).toList();
    first.forEach(fitted -> addStationPoints(fitted, estimation, points));
    byWeighting.forEach(
        (weighting, rows) -> {
          List<Fitted> surveys = rows.stream().map(Row::fitted).toList();
          cells.add(weighting, surveys, true);
          for (Fitted fitted : surveys) {
            if (fitted instanceof FittedProduction production) {
              production
                  .catches()
                  .classMeans()
                  .forEach(point -> add(point, fitted, weighting, "", points));
            }
          }
        });
    run.attach(cells.onPlane());
    run.attach(points.build());
    Backdrop.attach(estimation, first, run);
    return CompareJob.table(estimation, byWeighting, run);
  }

  private static void addStationPoints(
      Fitted fitted, Estimation<?> estimation, TableBuilder points) {
    if (fitted instanceof FittedProduction production) {
      for (int station = 0; station < fitted.sample().size(); station++) {
        String label = estimation.target().label(fitted.sample().layout().stations().get(station));
        production
            .catches()
            .pointsAt(station)
            .forEach(point -> add(point, fitted, "", label, points));
      }
    }
  }

  private static void add(
      CurvePoint point, Fitted fitted, String weighting, String label, TableBuilder points) {
    points.row(
        List.of(
            fitted.survey().id(),
            weighting,
            label,
            point.nominalMm(),
            point.relativeAge(),
            point.per10m2PerDay()));
  }
}
