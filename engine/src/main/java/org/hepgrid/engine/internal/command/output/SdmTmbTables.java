package org.hepgrid.engine.internal.command.output;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.source.DegreeLayers;
import org.hepgrid.estimate.internal.StationCell;
import org.hepgrid.notice.Flag;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.spatial.internal.SquareGrid;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;
import org.jspecify.annotations.Nullable;

/**
 * The tables that sdmTMB fits and predicts on. It sums an index over each value of one column of
 * time, so each survey gets a time step of its own, the same in both tables.
 */
public final class SdmTmbTables {
  /** Metres in a kilometre, sdmTMB's unit. */
  public static final double METRES_PER_KM = 1000;

  private final SeriesLayout layout;
  private final PlanarFrame frame;
  private final String projection;
  private final IdentityHashMap<Survey, Integer> timeSteps = new IdentityHashMap<>();

  /** The time steps count the chosen surveys, from 1. */
  public SdmTmbTables(SeriesLayout layout, PlanarFrame frame) {
    this.layout = layout;
    this.frame = frame;
    projection = ProjectionCell.inKm(frame.plane());
    layout.chosen().forEach(one -> timeSteps.put(one.survey(), timeSteps.size() + 1));
  }

  /** The plane of X and Y. */
  public String projection() {
    return projection;
  }

  /** A row for each station of each survey. */
  public Table stations(List<StationCell> cells) {
    TableBuilder table =
        KeyColumns.newTable("sdmtmb", layout.series())
            .columns(String.class, "label")
            .columns(Double.class, "X", "Y", "value", "area_km2", "weight", "longitude", "latitude")
            .columns(Long.class, "samples")
            .columns(String.class, "flags", "projection")
            .columns(Long.class, "time_step");
    List<LonLat> positions = new ArrayList<>();
    for (StationCell cell : cells) {
      Survey survey = cell.layout().survey();
      LonLat position = frame.inDegrees(cell.station().position());
      positions.add(position);
      List<@Nullable Object> row = KeyColumns.newRow(layout.series(), survey);
      row.addAll(
          List.of(
              cell.station().label(),
              cell.station().position().xM() / METRES_PER_KM,
              cell.station().position().yM() / METRES_PER_KM,
              cell.station().mean(),
              cell.areaKm2(),
              cell.weight(),
              position.longitudeDeg(),
              position.latitudeDeg(),
              cell.station().tows().size(),
              Flag.join(cell.flags()),
              projection,
              Objects.requireNonNull(timeSteps.get(survey))));
      table.row(row);
    }
    return table
        .geometries(DegreeLayers.CRS, row -> DegreeLayers.point(positions.get(row)))
        .build();
  }

  /** A row for each square in each survey. */
  public Table grid(List<SquareGrid.Square> squares) {
    TableBuilder table =
        KeyColumns.newTable("sdmtmb", layout.series())
            .columns(Double.class, "X", "Y", "area_km2", "longitude", "latitude")
            .columns(String.class, "flags", "projection")
            .columns(Long.class, "time_step");
    List<LonLat> positions =
        squares.stream().map(square -> frame.inDegrees(square.position())).toList();
    for (SurveyLayout one : layout.chosen()) {
      String flags = Flag.join(layout.flagsOf(one));
      int timeStep = Objects.requireNonNull(timeSteps.get(one.survey()));
      for (int index = 0; index < squares.size(); index++) {
        SquareGrid.Square square = squares.get(index);
        LonLat position = positions.get(index);
        List<@Nullable Object> row = KeyColumns.newRow(layout.series(), one.survey());
        row.addAll(
            List.of(
                square.position().xM() / METRES_PER_KM,
                square.position().yM() / METRES_PER_KM,
                square.areaKm2(),
                position.longitudeDeg(),
                position.latitudeDeg(),
                flags,
                projection,
                timeStep));
        table.row(row);
      }
    }
    return table
        .geometries(
            DegreeLayers.CRS, row -> DegreeLayers.point(positions.get(row % positions.size())))
        .build();
  }
}
