package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.estimation.Target;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.jspecify.annotations.Nullable;

/** Each station's share of its survey's estimate, and the change when it is left out. */
public final class InfluenceJob {
  private record Site(Layout layout, int index) {}

  private InfluenceJob() {}

  /** A cell for each station of each survey. */
  public static Table run(List<Table> data, Run run) {
    Estimation<?> estimation = new Estimation<>(Target.of(data, run), run);
    return table(estimation, estimation.fit(), run);
  }

  static Table table(Estimation<?> estimation, List<? extends Fitted> surveys, Run run) {
    Series series = estimation.target().series();
    TableBuilder table = series.newTable("influence").columns(String.class, "label");
    StationColumns.declare(table, series)
        .columns(Double.class, "area_km2", "weight", "station_mean", "share")
        .columns(Double.class, "estimate", "estimate_without", "change", "change_percent")
        .columns(String.class, "flags");
    List<Site> sites = new ArrayList<>();
    for (Fitted fitted : surveys) {
      Layout layout = fitted.sample().layout();
      List<Integer> order =
          IntStream.range(0, layout.size())
              .boxed()
              .sorted(Comparator.comparing(layout.stations()::get, StationColumns.ORDER))
              .toList();
      Set<Flag> surveyFlags = Set.copyOf(fitted.flags());
      for (int index : order) {
        run.heartbeat();
        Station station = layout.stations().get(index);
        Set<Flag> flags = estimation.placement().flagsOf(station, layout.survey());
        flags.addAll(surveyFlags);
        List<@Nullable Object> cells = series.newRow(layout.survey());
        cells.add(estimation.target().label(station));
        cells.addAll(StationColumns.cells(station, layout.frame()));
        cells.addAll(influence(fitted, index, flags));
        cells.add(Flag.join(flags));
        table.row(cells);
        sites.add(new Site(layout, index));
      }
    }
    return table
        .geometries(Fix.WGS84, row -> sites.get(row).layout.cellInDegrees(sites.get(row).index))
        .build();
  }

  private static List<Double> influence(Fitted fitted, int station, Set<Flag> flags) {
    Sample sample = fitted.sample();
    double estimate = fitted.value();
    double without = Double.NaN;
    if (sample.size() > 1) {
      without = fitted.valueOf(sample.without(station));
    } else {
      flags.add(Flag.ONE_STATION);
    }
    double own = fitted.stationValue(station);
    double whole = estimate == 0 ? Double.NaN : estimate;
    return List.of(
        sample.areaM2(station) / Frame.M2_PER_KM2,
        sample.weight(station),
        own,
        sample.weight(station) * own / whole,
        estimate,
        without,
        without - estimate,
        100 * (without - estimate) / Math.abs(whole));
  }
}
