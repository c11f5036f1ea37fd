package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.estimation.Target;
import org.hepgrid.engine.internal.result.Companions;
import org.hepgrid.engine.internal.result.CompareSummary;
import org.hepgrid.engine.internal.result.EstimateRows;
import org.hepgrid.engine.internal.result.EstimateRows.Row;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.engine.internal.weighting.Weights;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/** The same estimates under every weighting. */
public final class CompareJob {
  private CompareJob() {}

  /** A row for each survey and weighting. */
  public static Table run(List<Table> data, Run run) {
    if (run.isOn(Option.METHODS)) {
      return MethodsJob.run(data, run);
    }
    Estimation<?> estimation = new Estimation<>(Target.of(data, run), run);
    Map<String, List<Row<Fitted>>> rows = estimate(estimation, run);
    Companions.ofEstimates(estimation, rows.values().iterator().next(), run);
    return table(estimation, rows, run);
  }

  /** The surveys' rows by the name of their weighting, Voronoi first. */
  static Map<String, List<Row<Fitted>>> estimate(Estimation<?> estimation, Run run) {
    Map<String, List<Row<Fitted>>> rows = new LinkedHashMap<>();
    List<Weighting> weightings = estimation.usableWeightings(run);
    for (Weighting weighting : weightings) {
      run.progress(
          "Estimating with " + weighting.name() + " weights",
          0.4 + 0.6 * rows.size() / weightings.size());
      rows.put(
          weighting.name(),
          EstimateRows.of(estimation, List.<Fitted>copyOf(estimation.fit(weighting)), run));
    }
    EstimateRows.explainFlags(rows.values().stream().flatMap(List::stream).toList(), run);
    return rows;
  }

  static Table table(
      Estimation<?> estimation, Map<String, List<Row<Fitted>>> byWeighting, Run run) {
    Target<?> target = estimation.target();
    TableBuilder table =
        target
            .series()
            .newTable("compare")
            .columns(String.class, "weights")
            .columns(Long.class, "stations");
    EstimateRows.declare(table, target.column())
        .columns(Double.class, "ratio_to_voronoi", "effective_stations", "uncovered_share")
        .columns(Double.class, target.rateColumns().toArray(String[]::new))
        .columns(String.class, "flags");
    List<Row<Fitted>> voronoi = byWeighting.values().iterator().next();
    for (int survey = 0; survey < voronoi.size(); survey++) {
      double base = voronoi.get(survey).estimate().value();
      for (Map.Entry<String, List<Row<Fitted>>> entry : byWeighting.entrySet()) {
        Row<Fitted> row = entry.getValue().get(survey);
        Weights weights = row.fitted().sample().weights();
        List<@Nullable Object> cells = target.series().newRow(row.fitted().survey());
        cells.addAll(List.of(entry.getKey(), row.fitted().sample().size()));
        cells.addAll(row.cells());
        cells.addAll(
            List.of(
                base == 0 ? Double.NaN : row.estimate().value() / base,
                weights.effectiveStations(),
                weights.uncoveredShare()));
        cells.addAll(row.fitted().rates());
        cells.add(Flag.join(row.flags()));
        table.row(cells);
      }
    }
    Map<String, List<Fitted>> fitted = new LinkedHashMap<>();
    byWeighting.forEach(
        (name, rows) -> fitted.put(name, new ArrayList<>(rows.stream().map(Row::fitted).toList())));
    CompareSummary.give(fitted, run);
    return table.build();
  }
}
