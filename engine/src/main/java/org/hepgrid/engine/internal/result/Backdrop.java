package org.hepgrid.engine.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.Fitted;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.frame.Surroundings;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.FullPattern;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The tables that every picture needs beside its cells. {@code Analysis.MAP} lists their columns.
 */
public final class Backdrop {
  private Backdrop() {}

  public static void attach(Estimation<?> estimation, List<? extends Fitted> surveys, Run run) {
    Frame frame = estimation.scene().frame();
    String crs = frame.plane().projString();
    run.attach(
        new TableBuilder("frame")
            .columns(Double.class, "area_km2")
            .row(List.of(frame.areaKm2()))
            .geometries(crs, row -> frame.inPlaneUnits(frame.region().polygons()))
            .build());
    List<Polygon> land = Surroundings.land(frame, run);
    TableBuilder pieces = new TableBuilder("land");
    land.forEach(piece -> pieces.row(List.of()));
    run.attach(pieces.geometries(crs, row -> frame.inPlaneUnits(land.get(row))).build());
    run.attach(
        new TableBuilder("quantity")
            .columns(String.class, "name", "unit", "column")
            .row(
                List.of(
                    estimation.target().name(),
                    estimation.target().unit(),
                    estimation.target().column()))
            .build());
    TableBuilder flags = new TableBuilder("flags").columns(String.class, "flag", "meaning");
    List.of(Flag.values())
        .forEach(flag -> flags.row(List.of(flag.code(), flag.meaning().text(name -> "--" + name))));
    run.attach(flags.build());
    String km = run.settings().text(Option.RADIUS).orElseThrow();
    String anew = "The others are weighted anew; the cells only show which is nearest.";
    double any = Double.NaN;
    run.attach(
        new TableBuilder("weightings")
            .columns(String.class, "name", "title", "caption", "meaning", "handover")
            .columns(Boolean.class, "own_cells")
            .columns(Double.class, "reach_km")
            .row(
                List.of(
                    "voronoi",
                    "Voronoi",
                    "Voronoi weights",
                    "The water nearest to it in that survey",
                    "Its neighbours take its water.",
                    true,
                    any))
            .row(
                List.of(
                    "equal",
                    "Equal",
                    "equal weights",
                    "The same as every other station",
                    anew,
                    false,
                    any))
            .row(
                List.of(
                    "pattern",
                    "Pattern",
                    "pattern weights",
                    "Its area in the full pattern",
                    "Its water is left uncovered.",
                    true,
                    0))
            .row(
                List.of(
                    "strata",
                    "Strata",
                    "strata weights",
                    "An equal part of its stratum",
                    anew,
                    false,
                    any))
            .row(
                List.of(
                    "capped",
                    "Capped",
                    "weights capped at " + km + " km",
                    "Its Voronoi cell within " + km + " km",
                    "Its neighbours take what they can reach of its water.",
                    true,
                    Double.parseDouble(km)))
            .row(
                List.of(
                    "idw",
                    "IDW",
                    "inverse-distance weights",
                    "Its share of an inverse-distance surface",
                    anew,
                    false,
                    any))
            .build());
    run.attach(absent(estimation.target().series(), surveys, frame, run));
  }

  private static Table absent(Series series, List<? extends Fitted> surveys, Frame frame, Run run) {
    TableBuilder table =
        new TableBuilder("absent").columns(String.class, "survey_id", "reason", "label");
    StationColumns.declare(table, Series.ofOne(List.of()));
    List<@Nullable Geometry> cells = new ArrayList<>();
    FullPattern pattern = new FullPattern(series, frame, run);
    for (Fitted fitted : surveys) {
      Layout layout = fitted.sample().layout();
      for (Layout.LeftOut leftOut : layout.leftOut()) {
        table.row(row(layout, "left_out", leftOut.station()));
        cells.add(frame.inPlaneUnits(leftOut.outline()));
      }
      List<String> leftOutLabels =
          layout.leftOut().stream().map(one -> one.station().place().label()).toList();
      for (Station missed : pattern.match(layout).missed()) {
        // Positions off the grid seldom recur, so one that another survey had was not missed by
        // this.
        if (missed.place().grid() != null && !leftOutLabels.contains(missed.place().label())) {
          table.row(row(layout, "missed", missed));
          cells.add(null);
        }
      }
    }
    return table.geometries(frame.plane().projString(), cells::get).build();
  }

  private static List<Object> row(Layout layout, String reason, Station station) {
    List<Object> cells =
        new ArrayList<>(List.of(layout.survey().id(), reason, station.place().label()));
    cells.addAll(StationColumns.cells(station, layout.frame()));
    return cells;
  }
}
