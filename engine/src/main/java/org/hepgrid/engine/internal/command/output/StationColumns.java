package org.hepgrid.engine.internal.command.output;

import java.util.Comparator;
import java.util.List;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.Station;

/** The columns that say where a station is. */
public final class StationColumns {
  /** By line, then station; stations off the grid keep their order. */
  public static final Comparator<Station> ORDER =
      Comparator.<Station>comparingDouble(station -> grid(station).line())
          .thenComparingDouble(station -> grid(station).station());

  private StationColumns() {}

  /**
   * Adds the columns. One that the surveys' key has already, as with {@code --by line}, is renamed.
   */
  public static TableBuilder declare(TableBuilder table, Series series) {
    for (String name : List.of("line", "station", "longitude", "latitude")) {
      boolean taken = series.keyParts().stream().anyMatch(key -> key.name().equals(name));
      table.columns(Double.class, taken ? "own_" + name : name);
    }
    return table;
  }

  public static List<Double> cells(Station station, PlanarFrame frame) {
    LonLat position = frame.inDegrees(station.position());
    return List.of(
        grid(station).line(),
        grid(station).station(),
        position.longitudeDeg(),
        position.latitudeDeg());
  }

  private static LineStation grid(Station station) {
    LineStation grid = station.place().grid();
    return grid == null ? new LineStation(Double.NaN, Double.NaN) : grid;
  }
}
