package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.resampling.Estimate;
import org.hepgrid.engine.internal.resampling.VarianceMethod;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;

/** The uncertainty and flags of fitted surveys, as the cells that every table of estimates has. */
final class EstimateRows {
  /** One survey's estimate. */
  record Row<F extends Fitted>(F fitted, Estimate estimate, Set<Flag> flags) {

    /** The cells of the columns that {@link #declare} adds. */
    List<Double> cells() {
      Estimate.Interval interval =
          flags.contains(Flag.SYMMETRIC_INTERVAL)
              ? estimate.symmetricInterval()
              : estimate.lognormalInterval();
      return List.of(
          estimate.value(),
          estimate.corrected(),
          estimate.standardError(),
          estimate.cv(),
          interval.lower(),
          interval.upper());
    }
  }

  private EstimateRows() {}

  static TableBuilder declare(TableBuilder table, String name) {
    return table.columns(Double.class, name, name + "_jackknife", "se", "cv", "lower95", "upper95");
  }

  /** Estimates each survey's standard error, and says what the flags mean. */
  static <F extends Fitted> List<Row<F>> of(Estimation<F> estimation, List<F> surveys, Run run) {
    VarianceMethod variance = Named.pick(VarianceMethod.all(), run.text(Option.VARIANCE));
    List<Row<F>> rows = new ArrayList<>();
    for (F fitted : surveys) {
      run.progress(
          "Estimating " + fitted.sample().layout().survey().id(),
          0.5 + 0.5 * rows.size() / surveys.size());
      rows.add(row(estimation, fitted, variance, run));
    }
    explainFlags(rows, run);
    return rows;
  }

  private static <F extends Fitted> Row<F> row(
      Estimation<F> estimation, F fitted, VarianceMethod variance, Run run) {
    boolean alone = fitted.sample().size() < 2;
    Estimate estimate =
        alone
            ? Estimate.bare(fitted.value())
            : variance.estimate(fitted.sample(), fitted::valueOf, run);
    Set<Flag> flags = estimation.flags(fitted);
    if (alone) {
      flags.add(Flag.ONE_STATION);
    }
    if (estimate.corrected() < 0 && !flags.contains(Flag.SYMMETRIC_INTERVAL)) {
      flags.add(Flag.NEGATIVE_JACKKNIFE);
    }
    return new Row<>(fitted, estimate, flags);
  }

  private static void explainFlags(List<? extends Row<?>> rows, Run run) {
    Map<Flag, Integer> counts = new EnumMap<>(Flag.class);
    rows.forEach(row -> row.flags().forEach(flag -> counts.merge(flag, 1, Integer::sum)));
    counts.forEach(
        (flag, count) -> {
          String share = rows.size() > 1 ? " (" + count + " of " + rows.size() + " rows)" : "";
          run.notice("Flag " + flag.code() + share + ": " + flag.meaning() + ".");
        });
  }
}
