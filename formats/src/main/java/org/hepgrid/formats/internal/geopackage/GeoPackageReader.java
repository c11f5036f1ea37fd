package org.hepgrid.formats.internal.geopackage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hepgrid.engine.FileFormat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.formats.internal.prj.DeclaredSystem;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Reads the chosen layers of a GeoPackage. */
final class GeoPackageReader {
  /** The layer that is taken from several when the user names none. */
  private static final String USUAL_LAYER = "stations";

  private record GeometryColumn(String name, long systemId) {}

  private GeoPackageReader() {}

  static List<Table> read(Path file, Settings settings) throws IOException {
    requireWholePages(file);
    try (PlainTables tables = new PlainTables(file)) {
      List<String> names = layers(file, tables);
      boolean byDefault =
          names.size() > 1 && names.contains(USUAL_LAYER) && settings.text(Option.LAYER).isEmpty();
      List<Table> layers = new ArrayList<>();
      for (String name :
          FileFormat.choose(
              file, Option.LAYER, settings, names, byDefault ? List.of(USUAL_LAYER) : names)) {
        LayerBuilder layer =
            new LayerBuilder(names.size() == 1 ? file.toString() : file + " (" + name + ")");
        if (byDefault) {
          layer.tell(
              Notice.of(
                  "usual_layer_read",
                  "{file} has the layers {names}; {name} is read. {@layer} chooses another.",
                  new Location(file.toString(), "", ""),
                  String.join(", ", names),
                  name));
        }
        layers.add(readLayer(tables, name, layer, settings));
      }
      return layers;
    } catch (SQLException e) {
      throw unreadable(file, e);
    }
  }

  /** The names of the layers. */
  static List<String> layers(Path file) throws IOException {
    requireWholePages(file);
    try (PlainTables tables = new PlainTables(file)) {
      return layers(file, tables);
    } catch (SQLException e) {
      throw unreadable(file, e);
    }
  }

  private static List<String> layers(Path file, PlainTables tables) throws SQLException {
    if (!tables.isPlain("gpkg_contents")) {
      throw ByteBuffers.damaged(
          file, Notice.of("geopackage_without_contents", "it has no table gpkg_contents"));
    }
    List<String> names = new ArrayList<>();
    tables.forEach(
        "gpkg_contents",
        row -> {
          String name = String.valueOf(row.getString("table_name"));
          if (String.valueOf(row.getString("data_type")).matches("(?i)features|attributes|aspatial")
              && !name.equals("layer_styles")) {
            names.add(name);
          }
        });
    return names;
  }

  private static InputException unreadable(Path file, SQLException fault) {
    return new InputException(
        Notice.of(
            "geopackage_unreadable",
            "Cannot read {file} as a GeoPackage: {reason}",
            new Location(file.toString(), "", ""),
            String.valueOf(fault.getMessage())),
        fault);
  }

  /** SQLite would read the missing end of the last page as zeros. */
  private static void requireWholePages(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(18);
    }
    if (head.length < 18 || !new String(head, ISO_8859_1).startsWith("SQLite format 3")) {
      throw ByteBuffers.damaged(
          file, Notice.of("not_geopackage", "it does not begin as a GeoPackage does"));
    }
    int pageBytes = ByteBuffer.wrap(head).getChar(16);
    if (Files.size(file) % (pageBytes <= 1 ? 65_536 : pageBytes) != 0) {
      throw ByteBuffers.damaged(
          file, Notice.of("geopackage_partial_page", "it ends within a page"));
    }
  }

  private static Table readLayer(
      PlainTables tables, String name, LayerBuilder layer, Settings settings) throws SQLException {
    List<PlainTables.Stored> stored =
        tables.columns(
            name,
            column ->
                layer.notice(
                    "computed_column_skipped",
                    "the computed column {column} is not read.",
                    column));
    GeometryColumn shapes = geometryColumn(tables, name);
    String crs =
        shapes == null
            ? null
            : system(tables, shapes.systemId).resolve(layer.location(), settings, layer::tell);
    List<Integer> attributes = new ArrayList<>();
    int[] geometryAt = {0};
    for (int at = 1; at <= stored.size(); at++) {
      PlainTables.Stored column = stored.get(at - 1);
      if (shapes != null && column.name().equalsIgnoreCase(shapes.name)) {
        geometryAt[0] = at;
      } else if (!(column.isKey() && column.name().matches("(?i)fid_*|ogc_fid|objectid"))) {
        layer.column(column.name(), type(column.type()));
        attributes.add(at);
      }
    }
    if (shapes != null && geometryAt[0] == 0) {
      throw ByteBuffers.damaged(
          layer.location(),
          Notice.of(
              "geometry_column_absent",
              "it lacks its geometry column {column}",
              String.valueOf(shapes.name)));
    }
    tables.forEach(
        name,
        stored,
        row -> {
          layer.next();
          @Nullable Object[] cells = new @Nullable Object[attributes.size()];
          for (int column = 0; column < cells.length; column++) {
            int at = attributes.get(column);
            cells[column] = cell(row.getObject(at), stored.get(at - 1), layer);
          }
          byte[] blob = geometryAt[0] == 0 ? null : row.getBytes(geometryAt[0]);
          layer.add(cells, blob == null ? null : GeometryBlob.read(blob, layer));
        });
    return layer.build(crs);
  }

  private static @Nullable GeometryColumn geometryColumn(PlainTables tables, String layer)
      throws SQLException {
    List<GeometryColumn> found = new ArrayList<>();
    if (tables.isPlain("gpkg_geometry_columns")) {
      tables.forEach(
          "gpkg_geometry_columns",
          row -> {
            if (layer.equalsIgnoreCase(row.getString("table_name"))) {
              found.add(new GeometryColumn(row.getString("column_name"), row.getLong("srs_id")));
            }
          });
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** The standard keeps the ids 0 and −1 for undefined systems. */
  private static DeclaredSystem system(PlainTables tables, long id) throws SQLException {
    List<DeclaredSystem> found = new ArrayList<>();
    tables.forEach(
        "gpkg_spatial_ref_sys",
        row -> {
          if (id != 0 && id != -1 && row.getLong("srs_id") == id) {
            boolean isEpsg = "EPSG".equalsIgnoreCase(row.getString("organization"));
            String wkt = Objects.requireNonNullElse(row.getString("definition"), "undefined");
            for (int at = 1; at <= row.getMetaData().getColumnCount(); at++) {
              // An extension's column, for systems that only WKT2 can state.
              if (wkt.equals("undefined")
                  && row.getMetaData().getColumnName(at).equals("definition_12_063")) {
                wkt = Objects.requireNonNullElse(row.getString(at), wkt);
              }
            }
            found.add(new DeclaredSystem(isEpsg ? row.getInt("organization_coordsys_id") : 0, wkt));
          }
        });
    return found.isEmpty() ? new DeclaredSystem(0, "") : found.get(0);
  }

  private static Class<?> type(String declared) {
    if (declared.matches("(TINY|SMALL|MEDIUM|BIG)?INT(EGER)?")) {
      return Long.class;
    }
    if (declared.matches("REAL|DOUBLE|FLOAT")) {
      return Double.class;
    }
    return declared.equals("BOOLEAN") ? Boolean.class : String.class;
  }

  private static @Nullable Object cell(
      @Nullable Object value, PlainTables.Stored column, LayerBuilder layer) {
    if (value instanceof Integer || value instanceof Long) {
      long whole = ((Number) value).longValue();
      return column.type().equals("BOOLEAN") ? (Object) (whole != 0) : (Object) whole;
    }
    if (value instanceof Double number
        && column.type().equals("FLOAT")
        && number.floatValue() == number) {
      // By way of its digits, so that line 93.3 does not become 93.30000305.
      return Double.valueOf(Float.toString(number.floatValue()));
    }
    if (value instanceof byte[]) {
      layer.notice(
          "binary_values_empty", "binary values of {column} are read as empty.", column.name());
      return null;
    }
    return value;
  }
}
