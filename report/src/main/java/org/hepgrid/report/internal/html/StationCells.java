package org.hepgrid.report.internal.html;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hepgrid.engine.Table;
import org.hepgrid.report.internal.map.Crowding;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Every station of every survey under every weighting, which is most of the file. Places, outlines
 * and flags recur, so each is listed once and rows give its number.
 */
final class StationCells {
  private static final int DIGITS = 6;
  private static final List<String> MEASURES =
      List.of("area_km2", "weight", "station_mean", "share", "estimate_without", "change_percent");

  // The radii of the stations' symbols, on a sheet of 4,000 units.
  private static final double LEAST_RADIUS = 6.5;
  private static final double MOST_RADIUS = 21;
  private static final double RADIUS_OF_ONE_STATION = 450;

  private final Table cells;
  private final MapCanvas sheet;
  private final Map<Object, Integer> places = new LinkedHashMap<>();
  private final Map<Object, Integer> outlines = new LinkedHashMap<>();
  private final Map<Object, Integer> flagSets = new LinkedHashMap<>();

  StationCells(Table cells, MapCanvas sheet) {
    this.cells = cells;
    this.sheet = sheet;
  }

  /** The members of the page's data, with the stations that were missed. */
  Map<String, Object> with(Table absent) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("measures", MEASURES);
    members.put("surveys", surveys());
    List<List<?>> missed = new ArrayList<>();
    for (int row = 0; row < absent.size(); row++) {
      missed.add(List.of(absent.text(row, "survey_id"), place(absent, row)));
    }
    members.put("missed", missed);
    members.put("places", places.keySet());
    members.put("outlines", outlines.keySet());
    members.put("flagSets", flagSets.keySet());
    return members;
  }

  /**
   * Each survey's id, its rows by weighting, and its symbols' radii. Two keys can spell one id, so
   * keys decide.
   */
  private List<List<?>> surveys() {
    int keyColumns = cells.columns().indexOf("survey_id");
    Map<List<@Nullable Object>, Map<String, List<List<?>>>> byKey = new LinkedHashMap<>();
    List<String> ids = new ArrayList<>();
    Map<List<@Nullable Object>, List<Point2D>> positions = new LinkedHashMap<>();
    for (int row = 0; row < cells.size(); row++) {
      List<@Nullable Object> key = new ArrayList<>();
      for (int column = 0; column < keyColumns; column++) {
        key.add(cells.value(row, column));
      }
      Map<String, List<List<?>>> byWeighting = byKey.get(key);
      if (byWeighting == null) {
        byWeighting = new LinkedHashMap<>();
        byKey.put(key, byWeighting);
        ids.add(cells.text(row, "survey_id"));
      }
      byWeighting
          .computeIfAbsent(cells.text(row, "weights"), name -> new ArrayList<>())
          .add(cell(row));
      // Every weighting lists the same stations, so the first one's serve.
      if (byWeighting.size() == 1) {
        Coordinate at = sheet.locate(MapCanvas.degrees(cells, row));
        positions
            .computeIfAbsent(key, any -> new ArrayList<>())
            .add(new Point2D.Double(at.x, at.y));
      }
    }
    List<List<?>> surveys = new ArrayList<>();
    byKey.forEach(
        (key, byWeighting) ->
            surveys.add(
                List.of(
                    ids.get(surveys.size()),
                    byWeighting,
                    radii(Objects.requireNonNull(positions.get(key))))));
    return surveys;
  }

  private static List<Long> radii(List<Point2D> stations) {
    double full =
        Math.max(
            LEAST_RADIUS,
            Math.min(MOST_RADIUS, RADIUS_OF_ONE_STATION / Math.sqrt(stations.size())));
    return Arrays.stream(Crowding.radii(stations, LEAST_RADIUS, full))
        .mapToObj(Math::round)
        .toList();
  }

  private List<@Nullable Object> cell(int row) {
    List<@Nullable Object> cell = new ArrayList<>();
    cell.add(place(cells, row));
    cell.add(numberOf(sheet.path(cells.geometry(row)), outlines));
    cell.add(numberOf(cells.text(row, "flags"), flagSets));
    MEASURES.forEach(name -> cell.add(ScriptJson.rounded(cells.number(row, name), DIGITS)));
    return cell;
  }

  private int place(Table table, int row) {
    Coordinate degrees = MapCanvas.degrees(table, row);
    Coordinate at = sheet.locate(degrees);
    return numberOf(
        List.of(
            table.text(row, "label"),
            Math.rint(degrees.x * 1e5) / 1e5,
            Math.rint(degrees.y * 1e5) / 1e5,
            Math.rint(at.x * 100) / 100,
            Math.rint(at.y * 100) / 100),
        places);
  }

  private static int numberOf(Object item, Map<Object, Integer> listed) {
    return listed.computeIfAbsent(item, unlisted -> listed.size());
  }
}
