package org.hepgrid.engine.internal.estimation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The weighted mean of a quantity.
 *
 * @param ids the column that names the rows, if there is one
 */
public record MeanTarget(String name, Series series, Quantity quantity, @Nullable Field ids)
    implements Target<Fitted> {

  private record Mean(Sample sample, List<double[]> values) implements Fitted {
    @Override
    public double valueOf(Sums sums) {
      return sums.mean(0);
    }

    @Override
    public double stationValue(int station) {
      return values.get(station)[0];
    }

    @Override
    public Set<Flag> flags() {
      return values.stream().anyMatch(value -> value[0] < 0)
          ? Set.of(Flag.SYMMETRIC_INTERVAL)
          : Set.of();
    }
  }

  /** Reads the user's value from nets, or from a plain table of points. */
  public static MeanTarget read(List<Table> data, Run run) {
    if (run.optionalText(Option.VALUE).isEmpty()) {
      throw new InputException("Say what to average: --value eggs, larvae or a column.");
    }
    return readUsual(data, run);
  }

  /** The same; but with no value, nets give their eggs or larvae, and plain points a constant 1. */
  public static MeanTarget readUsual(List<Table> data, Run run) {
    Stream.of(Option.FIT, Option.BETA, Option.ALPHA, Option.SERIES, Option.RING_LARVAE)
        .filter(run.settings().given()::contains)
        .forEach(
            option ->
                run.notice(
                    "--" + option.key() + " has no effect on a mean: it is for egg production."));
    if (Quantity.isOfNets(data, run)) {
      NetRows nets = NetRows.read(data, run);
      String name = nets.valueName();
      Quantity quantity = Quantity.ofNets(name, nets, run);
      return new MeanTarget(
          run.isOn(Option.CORRECTED) ? "corrected " + name : name,
          quantity.seriesOf(nets, run),
          quantity,
          null);
    }
    PointRows rows = new PointRows(PointRows.only(data), run);
    String name = run.optionalText(Option.VALUE).orElse("");
    Quantity quantity =
        name.isEmpty()
            ? new Quantity(row -> 1, "", false, Set.of())
            : Quantity.ofPoints(name, rows.table(), run);
    Series series = rows.series(rows.observations(quantity::isKnown, quantity.reasonIfUnknown()));
    return new MeanTarget(name, series, quantity, rows.ids().orElse(null));
  }

  @Override
  public String column() {
    return "mean";
  }

  @Override
  public String unit() {
    return quantity.per10m2() ? "per 10 m²" : "";
  }

  @Override
  public boolean borrowsAcrossSurveys() {
    return false;
  }

  @Override
  public List<Fitted> fit(List<Layout> layouts, Weighting.Weigher weigher) {
    return Parallel.map(layouts, layout -> fit(layout, weigher));
  }

  @Override
  public String label(Station station) {
    return ids == null ? station.place().label() : ids.code(station.observations().get(0).row());
  }

  private Fitted fit(Layout layout, Weighting.Weigher weigher) {
    List<double[]> values =
        layout.stations().stream()
            .map(station -> new double[] {station.mean(quantity.ofRow())})
            .toList();
    return new Mean(new Sample(layout, weigher.weigh(layout), values), values);
  }
}
