package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.CRS;
import static org.hepgrid.engine.Option.LITERAL_LABELS;
import static org.hepgrid.engine.Option.POSITIONS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.SourceOptions;
import org.hepgrid.engine.internal.command.output.InputColumns;
import org.hepgrid.engine.internal.source.DegreeLayers;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.position.PlaceReader;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.Position;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.internal.Tows;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Adds longitude and latitude from line and station, or the reverse. */
public final class ConvertCommand implements Command {
  @Override
  public Set<Option> options() {
    return EnumSet.of(CRS, POSITIONS, LITERAL_LABELS);
  }

  @Override
  public boolean writesFlags() {
    return false;
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    Table table = SingleTable.of(data);
    PlaceReader reader = PlaceReader.of(table, new SourceOptions(options, result), journal);
    List<Place> places = new ArrayList<>();
    List<String> offStation = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      places.add(reader.read(row));
      if (Tows.isOffStation(places.get(row))) {
        offStation.add(table.locate(row));
      }
    }
    if (!offStation.isEmpty()) {
      journal.notice(
          "rows_off_station",
          "Warning: Logged over 20 km from their line and station: {rows}.",
          offStation);
    }
    journal.account().open("rows", table.size());
    journal.account().useAll();
    boolean toGrid =
        places.stream().allMatch(place -> place.grid() == null)
            || (places.stream().anyMatch(place -> place.logged() != null)
                && options.text(POSITIONS).equals("actual"));
    List<String> added = toGrid ? List.of("line", "station") : List.of("longitude", "latitude");
    TableBuilder converted =
        InputColumns.columns(table, added, journal)
            .columns(Double.class, added.toArray(String[]::new));
    List<Position> positions =
        places.stream().map(toGrid ? Place::actual : Place::nominal).toList();
    for (int row = 0; row < table.size(); row++) {
      List<@Nullable Object> cells = InputColumns.cells(table, row);
      LonLat position = positions.get(row).lonLat();
      if (toGrid) {
        LineStation grid = onGrid(position, table, row);
        cells.addAll(List.of(grid.line(), grid.station()));
      } else {
        cells.addAll(List.of(position.longitudeDeg(), position.latitudeDeg()));
      }
      converted.row(cells);
    }
    return converted
        .geometries(DegreeLayers.CRS, row -> DegreeLayers.point(positions.get(row).lonLat()))
        .build();
  }

  private static LineStation onGrid(LonLat position, Table table, int row) {
    Envelope easternPacific = new Envelope(-180, -70, -20, 65);
    if (easternPacific.contains(position.longitudeDeg(), position.latitudeDeg())) {
      return CalcofiGrid.toLineStation(position);
    }
    boolean signLost = easternPacific.contains(-position.longitudeDeg(), position.latitudeDeg());
    throw new InputException(
        "outside_grid_sea",
        "{where}: {position} is outside the eastern Pacific, where the CalCOFI grid lies.{hint}",
        new Location(table.name(), table.locate(row), ""),
        new Place(null, Position.of(position)).label(),
        signLost ? " If the longitude is degrees west, it needs a minus sign." : "");
  }
}
