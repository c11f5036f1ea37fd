package org.hepgrid.engine.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.FeatureTable.Feature;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a FeatureCollection, a Feature or a bare geometry, or several of them in a row. */
final class GeoJsonReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limit.NESTING.most())
                  .maxStringLength(Limit.FIELD_CHARS.most())
                  .build())
          .build();

  /** The members of one object. They come in any order, so its type is known only at its end. */
  private static final class Members {
    long line;
    String type = "";
    boolean hasFeatures;
    boolean hasGeometry;
    @Nullable Geometry geometry;
    @Nullable Object coordinates;
    final List<Geometry> geometries = new ArrayList<>();
    final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
  }

  private final JsonParser json;
  private final TextSource source;
  private final List<Feature> features = new ArrayList<>();
  private @Nullable String crs;
  private long vertices;
  private boolean isErddapTable;

  private GeoJsonReader(JsonParser json, TextSource source) {
    this.json = json;
    this.source = source;
  }

  static Table read(String text, TextSource source) {
    try (JsonParser json = JSON.createParser(text)) {
      GeoJsonReader reader = new GeoJsonReader(json, source);
      if (json.nextToken() == JsonToken.START_ARRAY) {
        return reader.records();
      }
      for (; json.currentToken() != null; json.nextToken()) {
        Members object = reader.object();
        if (reader.isErddapTable) {
          return FeatureTable.withoutGeometries(source, reader.features);
        }
        reader.add(object);
      }
      return FeatureTable.layer(source, reader.features, reader.crs, reader.crs == null);
    } catch (StreamConstraintsException e) {
      Limit limit = e.getOriginalMessage().contains("nesting") ? Limit.NESTING : Limit.FIELD_CHARS;
      throw limit.exceeded(source.name());
    } catch (JsonProcessingException e) {
      Notice problem =
          e instanceof JsonEOFException
              ? Notice.of("json_cut_short", "the JSON ends too soon. Is the file cut short?")
              : Notice.of(
                  "json_invalid",
                  "this is not valid JSON: {reason}",
                  e.getOriginalMessage()
                      .replaceAll("(?s)( \\(for |: expected a valid value).*", ""));
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new InputException(problem.under(new Location(source.name(), place, "")), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Plain JSON: a list with an object for each row. */
  private Table records() throws IOException {
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Limit.ROWS.check(features.size() + 1L, source.name());
      expect(JsonToken.START_OBJECT, "a row, in { }");
      Feature row =
          new Feature(json.currentTokenLocation().getLineNr(), null, new LinkedHashMap<>());
      properties(row.properties());
      if ("Feature".equals(row.properties().get("type"))
          && row.properties().containsKey("geometry")) {
        throw error(
            "geojson_bare_features",
            "GeoJSON features belong in a FeatureCollection, not in a bare list.");
      }
      features.add(row);
    }
    if (json.nextToken() != null) {
      throw error("json_after_rows", "more follows the list of rows.");
    }
    return FeatureTable.withoutGeometries(source, features);
  }

  private void add(Members object) {
    Limit.ROWS.check(features.size() + (object.hasFeatures ? 0L : 1L), source.name());
    if (object.hasFeatures) {
      return;
    }
    if (object.type.equalsIgnoreCase("FeatureCollection")) {
      throw source.error(
          object.line, "geojson_no_features", "the FeatureCollection has no 'features'.");
    }
    boolean isFeature = object.hasGeometry || object.type.equalsIgnoreCase("Feature");
    features.add(
        new Feature(
            object.line, isFeature ? object.geometry : geometry(object), object.properties));
  }

  private Members object() throws IOException {
    expect(JsonToken.START_OBJECT, "a GeoJSON object, in { }");
    Members object = new Members();
    object.line = json.currentTokenLocation().getLineNr();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      boolean isNull = json.nextToken() == JsonToken.VALUE_NULL;
      object.hasGeometry |= member.equals("geometry");
      if (!isNull) {
        member(member, object);
      }
    }
    return object;
  }

  private void member(String member, Members object) throws IOException {
    switch (member) {
      case "type" -> object.type = CellText.trim(CellText.written(value()));
      case "geometry" -> object.geometry = geometry(object());
      case "coordinates" -> object.coordinates = coordinates();
      case "properties" -> properties(object.properties);
      case "crs" -> crs(object());
      case "table" -> {
        if (json.currentToken() == JsonToken.START_OBJECT
            && json.getParsingContext().getNestingDepth() == 2
            && !object.hasFeatures
            && object.type.isEmpty()) {
          erddapTable();
        } else {
          json.skipChildren();
        }
      }
      case "features" -> {
        expect(JsonToken.START_ARRAY, "a list of features, in [ ]");
        object.hasFeatures = true;
        while (json.nextToken() != JsonToken.END_ARRAY) {
          add(object());
        }
      }
      case "geometries" -> {
        expect(JsonToken.START_ARRAY, "a list of geometries, in [ ]");
        while (json.nextToken() != JsonToken.END_ARRAY) {
          object.geometries.add(geometry(object()));
        }
      }
      default -> json.skipChildren();
    }
  }

  /** ERDDAP's JSON: the columns' names and units, and a list for each row. */
  private void erddapTable() throws IOException {
    List<@Nullable Object> names = List.of();
    List<@Nullable Object> units = List.of();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    List<Integer> lines = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      json.nextToken();
      switch (member) {
        case "columnNames" -> names = values();
        case "columnUnits" -> units = values();
        case "rows" -> {
          expect(JsonToken.START_ARRAY, "a list of rows, in [ ]");
          while (json.nextToken() != JsonToken.END_ARRAY) {
            Limit.ROWS.check(rows.size() + 1L, source.name());
            lines.add(json.currentTokenLocation().getLineNr());
            rows.add(values());
          }
        }
        default -> json.skipChildren();
      }
    }
    isErddapTable = !names.isEmpty();
    List<String> columns = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String unit = column < units.size() ? CellText.written(units.get(column)) : "";
      columns.add(DegreeHeading.withUnit(CellText.written(names.get(column)), unit));
    }
    for (int row = 0; isErddapTable && row < rows.size(); row++) {
      Map<String, @Nullable Object> cells = new LinkedHashMap<>();
      for (int column = 0; column < Math.min(columns.size(), rows.get(row).size()); column++) {
        cells.put(columns.get(column), rows.get(row).get(column));
      }
      if (cells.size() != columns.size() || cells.size() != rows.get(row).size()) {
        throw source.error(
            lines.get(row),
            "json_row_unlike_names",
            "row {row} does not have one value for each of {count} different column names.",
            row + 1,
            columns.size());
      }
      features.add(new Feature(lines.get(row), null, cells));
    }
  }

  private List<@Nullable Object> values() throws IOException {
    expect(JsonToken.START_ARRAY, "a list of values, in [ ]");
    List<@Nullable Object> values = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      values.add(value());
      Limit.COLUMNS.check(values.size(), source.name());
    }
    return values;
  }

  private void properties(Map<String, @Nullable Object> properties) throws IOException {
    // R and PHP write an empty object as [].
    if (json.currentToken() == JsonToken.START_ARRAY && json.nextToken() == JsonToken.END_ARRAY) {
      return;
    }
    expect(JsonToken.START_OBJECT, "properties, in { }");
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      properties.put(name, value());
      Limit.COLUMNS.check(properties.size(), source.name());
    }
  }

  /** A nested value is kept as its JSON text. */
  private @Nullable Object value() throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_INT ->
          json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? json.getText()
              : (Object) json.getLongValue();
      case VALUE_NUMBER_FLOAT ->
          Double.isNaN(json.getDoubleValue()) ? null : (Object) json.getDoubleValue();
      case START_ARRAY, START_OBJECT -> {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(text)) {
          copy.copyCurrentStructure(json);
        }
        yield text.toString();
      }
      default -> json.getText().isEmpty() ? null : json.getText();
    };
  }

  /** A Double, or a list of what this method gives. */
  private Object coordinates() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      double number =
          json.currentToken().isNumeric() ? json.getDoubleValue() : Numbers.parse(json.getText());
      if (!Double.isFinite(number)) {
        throw error(
            "geojson_coordinate_not_finite",
            "the coordinate {text} is not a finite number.",
            CellText.quoted(json.getText()));
      }
      return number;
    }
    List<Object> items = new ArrayList<>(2);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(coordinates());
    }
    if (!items.isEmpty() && items.get(0) instanceof Double) {
      Limit.VERTICES.check(++vertices, source.name());
    }
    return items;
  }

  private void crs(Members member) {
    Object name = member.properties.get("name");
    Object code = member.properties.get("code");
    if (name == null && code == null) {
      throw source.error(
          member.line, "geojson_crs_unnamed", "the 'crs' member gives no name or code.");
    }
    String named =
        name != null
            ? name.toString()
            : member.type.toUpperCase(Locale.ROOT) + ":" + CellText.written(code);
    if (crs != null && !crs.equals(named)) {
      throw source.error(
          member.line,
          "file_names_two_systems",
          "the file names two systems, {first} and {second}.",
          crs,
          named);
    }
    crs = named;
  }

  private Geometry geometry(Members object) {
    try {
      return GeoJsonShapes.build(object.type, object.coordinates, object.geometries);
    } catch (DataException e) {
      throw new InputException(e.notice().under(featureAt(object.line)), e);
    }
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw error(
          "json_unexpected",
          "expected {wanted}, but found {found}.",
          what,
          CellText.quoted(json.getText()));
    }
  }

  private InputException error(String code, String template, Object... facts) {
    return new InputException(
        Notice.of(code, template, facts).under(featureAt(json.currentTokenLocation().getLineNr())));
  }

  private Location featureAt(long line) {
    return new Location(source.name(), FeatureTable.place(features.size(), line), "");
  }
}
