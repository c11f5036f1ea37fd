package org.hepgrid.engine.internal.command.output;

import java.util.List;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.estimate.internal.SurveyEstimate;
import org.hepgrid.estimate.internal.weighting.WeightingScheme;
import org.hepgrid.notice.Flag;

/** The columns that every table of estimates has. */
public final class EstimateColumns {
  /** The columns that end each table. */
  public static final List<String> LAST = List.of("se_calibrated", "area_km2", "far_share");

  private EstimateColumns() {}

  /** Adds the estimate under a name, with its error and its interval. */
  public static TableBuilder declare(TableBuilder table, String name) {
    return table.columns(Double.class, name, name + "_jackknife", "se", "cv", "lower95", "upper95");
  }

  /** The cells of those columns. */
  public static List<Double> cells(SurveyEstimate<?> estimate) {
    return List.of(
        estimate.value(),
        estimate.biasCorrected(),
        estimate.standardError(),
        estimate.figures().cv(),
        estimate.lower95(),
        estimate.upper95());
  }

  /** Adds the flags, and the uncovered share if the weighting can have one. */
  public static void declareEnd(TableBuilder table, WeightingScheme weighting) {
    table.columns(String.class, "flags");
    weighting.uncoveredWater().ifPresent(water -> table.columns(Double.class, "uncovered_share"));
  }

  /** The cells of those columns. */
  public static List<Object> endCells(SurveyEstimate<?> estimate, WeightingScheme weighting) {
    String flags = Flag.join(estimate.flags());
    return weighting.uncoveredWater().isPresent()
        ? List.of(flags, estimate.fitted().sample().weights().uncoveredShare())
        : List.of(flags);
  }

  /** Adds the columns that end the table. */
  public static void declareLast(TableBuilder table) {
    table.columns(Double.class, LAST.toArray(String[]::new));
  }

  /** The cells of those columns. */
  public static List<Double> lastCells(SurveyEstimate<?> estimate) {
    return List.of(estimate.calibratedError(), estimate.areaKm2(), estimate.farShare());
  }
}
