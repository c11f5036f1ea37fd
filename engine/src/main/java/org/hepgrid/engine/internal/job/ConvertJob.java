package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.position.Places;
import org.hepgrid.engine.internal.result.Carried;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Adds longitude and latitude from line and station, or the reverse. */
public final class ConvertJob {
  private ConvertJob() {}

  /** The rows, as points. */
  public static Table run(List<Table> data, Run run) {
    Table table = PointRows.only(data);
    Places reader = Places.of(table, run);
    List<Place> places = new ArrayList<>();
    List<String> offStation = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      places.add(reader.read(row));
      if (places.get(row).isOffStation()) {
        offStation.add(table.locate(row));
      }
    }
    if (!offStation.isEmpty()) {
      run.notice(
          "Warning: Logged over 20 km from their line and station: "
              + Phrases.some(offStation)
              + ".");
    }
    run.account().open("rows", table.size());
    run.account().useAll();
    boolean toGrid =
        places.stream().allMatch(place -> place.grid() == null)
            || (run.text(Option.POSITIONS).equals("actual")
                && places.stream().anyMatch(place -> place.logged() != null));
    List<String> added = toGrid ? List.of("line", "station") : List.of("longitude", "latitude");
    TableBuilder result =
        Carried.columns(table, added, run).columns(Double.class, added.toArray(String[]::new));
    List<Fix> fixes = places.stream().map(toGrid ? Place::actual : Place::nominal).toList();
    for (int row = 0; row < table.size(); row++) {
      List<@Nullable Object> cells = Carried.cells(table, row);
      LonLat position = fixes.get(row).lonLat();
      if (toGrid) {
        LineStation grid = onGrid(position, table, row);
        cells.addAll(List.of(grid.line(), grid.station()));
      } else {
        cells.addAll(List.of(position.longitudeDeg(), position.latitudeDeg()));
      }
      result.row(cells);
    }
    return result.geometries(Fix.WGS84, row -> fixes.get(row).point()).build();
  }

  private static LineStation onGrid(LonLat position, Table table, int row) {
    Envelope easternPacific = new Envelope(-180, -70, -20, 65);
    if (easternPacific.contains(position.longitudeDeg(), position.latitudeDeg())) {
      return CalcofiGrid.toLineStation(position);
    }
    boolean signLost = easternPacific.contains(-position.longitudeDeg(), position.latitudeDeg());
    throw new InputException(
        table.name()
            + ", "
            + table.locate(row)
            + ": "
            + new Place(null, Fix.of(position)).label()
            + " is outside the eastern Pacific, where the CalCOFI grid lies."
            + (signLost ? " If the longitude is degrees west, it needs a minus sign." : ""));
  }
}
