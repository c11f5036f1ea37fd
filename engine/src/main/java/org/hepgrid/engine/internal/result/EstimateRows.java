package org.hepgrid.engine.internal.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.resampling.Estimate;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Parallel;

/** The uncertainty and flags of fitted surveys, as the cells that every table of estimates has. */
public final class EstimateRows {
  // The lognormal interval stays near the estimate however large the error, so it would mislead.
  private static final double UNSTABLE_CV = 5;

  /** One survey's estimate. */
  public record Row<F extends Fitted>(F fitted, Estimate estimate, Set<Flag> flags) {

    /** The cells of the columns that {@link #declare} adds. */
    public List<Double> cells() {
      Estimate.Interval interval =
          flags.contains(Flag.SYMMETRIC_INTERVAL)
              ? estimate.symmetricInterval()
              : estimate.interval();
      return List.of(
          estimate.value(),
          estimate.corrected(),
          estimate.standardError(),
          estimate.cv(),
          interval.lower(),
          interval.upper());
    }

    /** The cells of the columns that {@link #declareEnd} adds. */
    public List<Object> endCells(Estimation<?> estimation) {
      return mayLeaveWater(estimation)
          ? List.of(Flag.join(flags), fitted.sample().weights().uncoveredShare())
          : List.of(Flag.join(flags));
    }
  }

  private EstimateRows() {}

  public static TableBuilder declare(TableBuilder table, String name) {
    return table.columns(Double.class, name, name + "_jackknife", "se", "cv", "lower95", "upper95");
  }

  /** The flags, and the uncovered share if the user's weighting can have one. */
  public static void declareEnd(TableBuilder table, Estimation<?> estimation) {
    table.columns(String.class, "flags");
    if (mayLeaveWater(estimation)) {
      table.columns(Double.class, "uncovered_share");
    }
  }

  /** The rows of a series under the user's weighting, with what there is to say of them. */
  public static <F extends Fitted> List<Row<F>> ofSeries(Estimation<F> estimation, Run run) {
    List<F> surveys = estimation.fit();
    run.progress("Estimating", 0.6);
    List<Row<F>> rows = of(estimation, surveys, run);
    explainFlags(rows, run);
    Companions.ofEstimates(estimation, rows, run);
    CompareSummary.giveCorrelation(surveys, run);
    return rows;
  }

  /** Estimates each survey's standard error. */
  public static <F extends Fitted> List<Row<F>> of(
      Estimation<?> estimation, List<F> surveys, Run run) {

    return Parallel.map(surveys, fitted -> row(fitted, fitted.estimate(run), estimation));
  }

  /** Says what the flags mean. */
  public static void explainFlags(List<? extends Row<?>> rows, Run run) {
    Map<Flag, Integer> counts = new EnumMap<>(Flag.class);
    rows.forEach(row -> row.flags().forEach(flag -> counts.merge(flag, 1, Integer::sum)));
    counts.forEach(
        (flag, count) ->
            run.notice(
                rows.size() > 1
                    ? flag.explanation(count + " of " + rows.size() + " rows")
                    : flag.explanation()));
  }

  private static <F extends Fitted> Row<F> row(
      F fitted, Estimate estimate, Estimation<?> estimation) {
    Set<Flag> flags = estimation.flags(fitted);
    if (fitted.sample().weighted().length < 2) {
      flags.add(Flag.ONE_STATION);
    }
    if (estimate.cv() > UNSTABLE_CV && !flags.contains(Flag.SYMMETRIC_INTERVAL)) {
      flags.add(Flag.UNSTABLE);
    }
    if (estimate.standsIn()) {
      flags.add(Flag.SRS_VARIANCE);
    }
    if (estimate.corrected() < 0 && !flags.contains(Flag.SYMMETRIC_INTERVAL)) {
      flags.add(Flag.NEGATIVE_JACKKNIFE);
    }
    return new Row<>(fitted, estimate, flags);
  }

  private static boolean mayLeaveWater(Estimation<?> estimation) {
    return estimation.scene().weighting(Option.WEIGHTS).uncoveredWater().isPresent();
  }
}
