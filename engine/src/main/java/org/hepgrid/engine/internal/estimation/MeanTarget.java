package org.hepgrid.engine.internal.estimation;

import java.util.List;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.jspecify.annotations.Nullable;

/**
 * The weighted mean of a quantity.
 *
 * @param ids the column that names the rows, if there is one
 */
public record MeanTarget(Series series, Quantity quantity, @Nullable Field ids)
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
    String name =
        run.optionalText(Option.VALUE)
            .orElseThrow(
                () -> new InputException("Say what to average: --value eggs, larvae or a column."));
    if (Quantity.isOfNets(data, run)) {
      NetRows nets = NetRows.read(data, run);
      Quantity quantity = Quantity.ofNets(name, nets, run);
      return new MeanTarget(nets.series(quantity.knownIn(nets)), quantity, null);
    }
    PointRows rows = new PointRows(PointRows.only(data), run);
    Quantity quantity = Quantity.ofPoints(name, rows.table(), run);
    Series series = rows.series(rows.observations(quantity::isKnown, quantity.reasonIfUnknown()));
    return new MeanTarget(series, quantity, rows.ids().orElse(null));
  }

  @Override
  public String column() {
    return "mean";
  }

  @Override
  public boolean borrowsAcrossSurveys() {
    return false;
  }

  @Override
  public List<Fitted> fit(List<Layout> layouts, Weighting weighting) {
    return layouts.stream().map(layout -> fit(layout, weighting)).toList();
  }

  @Override
  public String label(Station station) {
    return ids == null ? station.place().label() : ids.code(station.observations().get(0).row());
  }

  private Fitted fit(Layout layout, Weighting weighting) {
    List<double[]> values =
        layout.stations().stream()
            .map(station -> new double[] {station.mean(quantity.ofRow())})
            .toList();
    return new Mean(new Sample(layout, weighting.weigh(layout), values), values);
  }
}
