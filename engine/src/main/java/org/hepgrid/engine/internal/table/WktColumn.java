package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.notice.Location;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Makes a layer of a table that has its polygons as well-known text in a column. */
public final class WktColumn {
  private WktColumn() {}

  /** The layer; or the table as it is, if it is a layer already or has no such column. */
  public static Table asLayer(Table table) {
    int[] columns =
        table.isLayer()
            ? new int[0]
            : IntStream.range(0, table.columns().size())
                .filter(column -> holdsPolygons(table, column))
                .toArray();
    if (columns.length == 0) {
      return table;
    }
    if (columns.length > 1) {
      throw new InputException(
          "several_wkt_columns",
          "{table} has polygons in more than one column: {columns}. Keep one.",
          table.name(),
          Arrays.stream(columns).mapToObj(table.columns()::get).toList());
    }
    List<@Nullable Geometry> shapes = new ArrayList<>();
    String crs = null;
    long vertices = 0;
    for (int row = 0; row < table.size(); row++) {
      Location where =
          new Location(table.name(), table.locate(row), table.columns().get(columns[0]));
      TextSource source = new TextSource(where.toString(), Settings.defaults(), "its line");
      Table cell = WktReader.read(text(table, row, columns[0]), source);
      if (cell.size() > 1) {
        throw source.error("several_shapes_in_cell", "the cell holds more than one geometry.");
      }
      Geometry shape = cell.size() == 0 ? null : cell.geometry(0);
      String named = cell.crs().orElse(crs);
      if (crs != null && named != null && !crs.equals(named)) {
        throw source.error(
            "file_names_two_systems",
            "the file names two systems, {first} and {second}.",
            crs,
            named);
      }
      crs = named;
      vertices += shape == null ? 0 : shape.getNumPoints();
      Limit.VERTICES.check(vertices, table.name());
      shapes.add(shape);
    }
    TableBuilder layer = new TableBuilder(table.name());
    shapes.forEach(any -> layer.row(List.of()));
    return layer.geometries(crs, shapes::get).places(table::locate).build();
  }

  private static boolean holdsPolygons(Table table, int column) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> text(table, row, column))
        .filter(text -> !text.isEmpty())
        .limit(1)
        .anyMatch(
            text ->
                WktReader.recognises(text) && text.toUpperCase(Locale.ROOT).contains("POLYGON"));
  }

  private static String text(Table table, int row, int column) {
    return table.value(row, column) instanceof String text ? CellText.trim(text) : "";
  }
}
