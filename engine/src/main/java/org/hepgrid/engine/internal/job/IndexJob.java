package org.hepgrid.engine.internal.job;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.jspecify.annotations.Nullable;

/** The weighted mean and total of a quantity in each survey. */
public final class IndexJob {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;

  private IndexJob() {}

  /** A row for each survey. */
  public static Table run(List<Table> data, Run run) {
    String name =
        run.optionalText(Option.VALUE)
            .orElseThrow(
                () -> new InputException("Say what to average: --value eggs, larvae or a column."));
    if (Quantity.isOfNets(data, run)) {
      NetRows nets = NetRows.read(data, run);
      Quantity quantity = Quantity.ofNets(name, nets, run);
      return estimate(nets.series(quantity.knownIn(nets)), quantity, run);
    }
    PointRows rows = new PointRows(PointRows.only(data), run);
    Quantity quantity = Quantity.ofPoints(name, rows.table(), run);
    return estimate(
        rows.series(rows.observations(quantity::isKnown, quantity.reasonIfUnknown())),
        quantity,
        run);
  }

  private static Table estimate(Series series, Quantity quantity, Run run) {
    List<Survey> surveys = series.chosen(run);
    Placement placement = new Placement(series, run);
    Weighting weighting = Named.pick(Weighting.all(), run.text(Option.WEIGHTS));
    EstimateColumns estimates = new EstimateColumns(run);
    TableBuilder table = series.newTable("index").columns(Long.class, "stations");
    EstimateColumns.declare(table, "mean");
    table.columns(Double.class, "total").columns(String.class, "flags");
    double totalPerMean =
        placement.frame().areaKm2() * (quantity.per10m2() ? TENS_OF_M2_PER_KM2 : 1);
    int done = 0;
    for (Layout layout : placement.layOut(surveys)) {
      run.progress("Estimating " + layout.survey().id(), 0.5 + 0.5 * done++ / surveys.size());
      Set<Flag> flags = placement.settle(layout);
      List<double[]> terms =
          layout.stations().stream()
              .map(station -> new double[] {station.mean(quantity.ofRow())})
              .toList();
      if (terms.stream().anyMatch(term -> term[0] < 0)) {
        flags.add(Flag.SYMMETRIC_INTERVAL);
      }
      Sample sample = new Sample(layout, weighting.weigh(layout), terms);
      List<@Nullable Object> cells = series.newRow(layout.survey());
      cells.add(layout.size());
      cells.addAll(estimates.cells(sample, sums -> sums.mean(0), flags));
      cells.add(sample.sums().mean(0) * totalPerMean);
      cells.add(estimates.flagsCell(flags));
      table.row(cells);
    }
    placement.warn();
    estimates.explainFlags();
    run.notice(
        quantity.per10m2()
            ? "The mean is per 10 m2, and the total is the number in the whole frame."
            : "The total is the mean times the frame's area in km2.");
    return table.build();
  }
}
