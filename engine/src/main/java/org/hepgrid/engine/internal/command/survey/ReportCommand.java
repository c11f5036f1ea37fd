package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.ALPHA;
import static org.hepgrid.engine.Option.BETA;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CORRECTED;
import static org.hepgrid.engine.Option.FIT;
import static org.hepgrid.engine.Option.ROUNDS;
import static org.hepgrid.engine.Option.SEED;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.VARIANCE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.eggs.internal.production.CurvePoint;
import org.hepgrid.eggs.internal.production.FittedProduction;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.EstimationTarget;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.output.InfluenceTable;
import org.hepgrid.engine.internal.command.output.MapTables;
import org.hepgrid.estimate.internal.FittedSurvey;
import org.hepgrid.estimate.internal.SurveyEstimate;
import org.hepgrid.survey.internal.Station;

/** The tables from which a report is written: the comparison, its cells and its curves' points. */
public final class ReportCommand implements SurveyCommand {
  @Override
  public Set<Option> options() {
    Set<Option> options =
        OptionSets.ofSurveys(VALUE, CORRECTED, BY, FIT, BETA, ALPHA, VARIANCE, ROUNDS, SEED);
    options.remove(WEIGHTS);
    return options;
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    WeightingComparison<?> comparison =
        new WeightingComparison<>(
            EstimationTarget.of(data, true, options, result), options, result);
    InfluenceTable cells = new InfluenceTable(comparison.estimation, true);
    TableBuilder points =
        new TableBuilder("points")
            .columns(String.class, "survey_id", "weights", "label")
            .columns(Double.class, "length_mm", "relative_age", "production");
    for (SurveyEstimate<?> estimate : comparison.reference()) {
      if (estimate.fitted() instanceof FittedProduction production) {
        List<Station> stations = production.layout().stations();
        IntStream.range(0, stations.size())
            .forEach(
                site ->
                    add(
                        production.catches().pointsAt(site),
                        production,
                        "",
                        stations.get(site).label(),
                        points));
      }
    }
    comparison
        .fitted()
        .forEach(
            (weighting, surveys) -> {
              cells.add(weighting, surveys, true);
              for (FittedSurvey fitted : surveys) {
                if (fitted instanceof FittedProduction production) {
                  add(production.catches().classMeans(), fitted, weighting, "", points);
                }
              }
            });
    result.attach(cells.onPlane(comparison.input.frame()));
    result.attach(points.build());
    MapTables.attach(
        comparison.target, comparison.input, comparison.estimates.keySet(), options, result);
    return comparison.table(result);
  }

  private static void add(
      List<CurvePoint> curve,
      FittedSurvey fitted,
      String weighting,
      String label,
      TableBuilder points) {
    curve.forEach(
        point ->
            points.row(
                List.of(
                    fitted.survey().id(),
                    weighting,
                    label,
                    point.nominalMm(),
                    point.relativeAge(),
                    point.per10m2PerDay())));
  }
}
