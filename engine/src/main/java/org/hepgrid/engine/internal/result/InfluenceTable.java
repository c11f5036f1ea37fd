package org.hepgrid.engine.internal.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.weighting.Weights;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/** A row for each station of each survey, with its weight and its part in the estimate. */
public final class InfluenceTable {
  private record Site(Weights weights, int index) {}

  private final Estimation<?> estimation;
  private final Series series;
  private final boolean namesWeighting;
  private final TableBuilder table;
  private final List<Site> sites = new ArrayList<>();
  private final List<Station> stations = new ArrayList<>();

  public InfluenceTable(Estimation<?> estimation, boolean namesWeighting) {
    this.estimation = estimation;
    this.namesWeighting = namesWeighting;
    series = estimation.target().series();
    table = series.newTable("cells");
    if (namesWeighting) {
      table.columns(String.class, "survey_id", "weights");
    }
    StationColumns.declare(table.columns(String.class, "label"), series)
        .columns(Double.class, "area_km2", "weight", "station_mean", "share")
        .columns(Double.class, "estimate", "estimate_without", "change", "change_percent")
        .columns(String.class, "flags");
  }

  /** Adds the surveys of one weighting, with their replicates if those are wanted. */
  public void add(String weighting, List<? extends Fitted> surveys, boolean withReplicates) {
    for (Fitted fitted : surveys) {
      Layout layout = fitted.sample().layout();
      List<Integer> order =
          IntStream.range(0, layout.size())
              .boxed()
              .sorted(Comparator.comparing(layout.stations()::get, StationColumns.ORDER))
              .toList();
      Set<Flag> surveyFlags = Set.copyOf(fitted.flags());
      boolean alone = fitted.sample().weighted().length < 2;
      for (int index : order) {
        estimation.scene().run().heartbeat();
        Station station = layout.stations().get(index);
        Set<Flag> flags = estimation.placement().flagsOf(station, layout.survey());
        flags.addAll(surveyFlags);
        flags.addAll(alone ? Set.of(Flag.ONE_STATION) : Set.of());
        List<@Nullable Object> cells = series.newRow(layout.survey());
        if (namesWeighting) {
          cells.addAll(List.of(layout.survey().id(), weighting));
        }
        cells.add(estimation.target().label(station));
        cells.addAll(StationColumns.cells(station, layout.frame()));
        cells.addAll(influence(fitted, index, withReplicates && !alone));
        cells.add(Flag.join(flags));
        table.row(cells);
        sites.add(new Site(fitted.sample().weights(), index));
        stations.add(station);
      }
    }
  }

  public Station station(int row) {
    return stations.get(row);
  }

  /** With each station's water, in longitude and latitude. */
  public Table inDegrees() {
    return table
        .geometries(Fix.WGS84, row -> sites.get(row).weights.cellInDegrees(sites.get(row).index))
        .build();
  }

  /**
   * With each station's convex outline on the frame's plane, which a picture clips by the frame.
   */
  public Table onPlane() {
    Frame frame = estimation.scene().frame();
    return table
        .geometries(
            frame.plane().projString(),
            row -> frame.inPlaneUnits(sites.get(row).weights.outline(sites.get(row).index)))
        .build();
  }

  private static List<Double> influence(Fitted fitted, int station, boolean withReplicate) {
    Sample sample = fitted.sample();
    double estimate = fitted.value();
    double without = withReplicate ? fitted.valueOf(sample.without(station)) : Double.NaN;
    double own = fitted.stationValue(station);
    double whole = estimate == 0 ? Double.NaN : estimate;
    return List.of(
        sample.weights().areaM2(station) / Frame.M2_PER_KM2,
        sample.weight(station),
        own,
        sample.weight(station) * own / whole,
        estimate,
        without,
        without - estimate,
        100 * (without - estimate) / Math.abs(whole));
  }
}
