package org.hepgrid.engine.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.internal.Decimals;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a FeatureCollection of RFC 7946, or its properties alone, one feature a line. */
final class GeoJsonWriter {
  private static final Set<String> WGS84 =
      Set.of("EPSG:4326", "CRS84", "OGC:CRS84", "urn:ogc:def:crs:OGC:1.3:CRS84");

  private final JsonGenerator json;

  private GeoJsonWriter(JsonGenerator json) {
    this.json = json;
  }

  static void write(Table table, Writer out) throws IOException {
    try (JsonGenerator json = generator(out, 2)) {
      new GeoJsonWriter(json).collection(TypedTable.of(table));
      json.writeRaw('\n');
    }
  }

  /** Writes plain JSON: a list with an object for each row, and no geometry. */
  static void writeRecords(Table table, Writer out) throws IOException {
    Table typed = TypedTable.of(table);
    try (JsonGenerator json = generator(out, 1)) {
      GeoJsonWriter writer = new GeoJsonWriter(json);
      json.writeStartArray();
      for (int row = 0; row < typed.size(); row++) {
        writer.properties(typed, row);
      }
      json.writeEndArray();
      json.writeRaw('\n');
    }
  }

  private static JsonGenerator generator(Writer out, int depthOfRows) throws IOException {
    return JsonFactory.builder()
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.AUTO_CLOSE_CONTENT)
        .build()
        .createGenerator(out)
        .setPrettyPrinter(new FeaturePerLine(depthOfRows));
  }

  private void properties(Table table, int row) throws IOException {
    json.writeStartObject();
    for (int column = 0; column < table.columns().size(); column++) {
      json.writeFieldName(table.columns().get(column));
      value(table.value(row, column));
    }
    json.writeEndObject();
  }

  private void collection(Table table) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    String crs = table.crs().orElse("CRS84");
    if (!WGS84.contains(crs)) {
      // Never so for a result. Without the old member, metres would pass for degrees.
      json.writeObjectFieldStart("crs");
      json.writeStringField("type", "name");
      json.writeObjectFieldStart("properties");
      json.writeStringField("name", crs);
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeArrayFieldStart("features");
    for (int row = 0; row < table.size(); row++) {
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      json.writeFieldName("properties");
      properties(table, row);
      json.writeFieldName("geometry");
      geometry(table.geometry(row));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double number && Double.isFinite(number)) {
      // The point keeps a column of whole doubles from being read back as integers.
      String text = Decimals.format(number);
      json.writeNumber(text.contains(".") || text.contains("E") ? text : text + ".0");
    } else if (value instanceof Long whole) {
      json.writeNumber(whole);
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else {
      json.writeNull();
    }
  }

  private void geometry(@Nullable Geometry geometry) throws IOException {
    if (geometry == null || geometry.isEmpty()) {
      json.writeNull();
      return;
    }
    String type = geometry instanceof LinearRing ? "LineString" : geometry.getGeometryType();
    json.writeStartObject();
    json.writeStringField("type", type);
    if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      json.writeArrayFieldStart("geometries");
      for (int part = 0; part < geometry.getNumGeometries(); part++) {
        if (!geometry.getGeometryN(part).isEmpty()) {
          geometry(geometry.getGeometryN(part));
        }
      }
      json.writeEndArray();
    } else {
      json.writeFieldName("coordinates");
      coordinates(geometry);
    }
    json.writeEndObject();
  }

  private void coordinates(Geometry geometry) throws IOException {
    if (geometry instanceof Point point) {
      position(point.getCoordinate());
    } else if (geometry instanceof LineString line) {
      positions(line.getCoordinates(), false);
    } else if (geometry instanceof Polygon polygon) {
      json.writeStartArray();
      ring(polygon.getExteriorRing(), false);
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        ring(polygon.getInteriorRingN(hole), true);
      }
      json.writeEndArray();
    } else {
      json.writeStartArray();
      for (int part = 0; part < geometry.getNumGeometries(); part++) {
        if (!geometry.getGeometryN(part).isEmpty()) {
          coordinates(geometry.getGeometryN(part));
        }
      }
      json.writeEndArray();
    }
  }

  private void ring(LinearRing ring, boolean clockwise) throws IOException {
    Coordinate[] positions = ring.getCoordinates();
    boolean isClockwise = Area.ofRingSigned(positions) > 0;
    positions(positions, isClockwise != clockwise);
  }

  private void positions(Coordinate[] positions, boolean reversed) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < positions.length; i++) {
      position(positions[reversed ? positions.length - 1 - i : i]);
    }
    json.writeEndArray();
  }

  private void position(Coordinate position) throws IOException {
    if (!position.isValid()) {
      throw new IllegalArgumentException("GeoJSON cannot hold the position " + position);
    }
    json.writeStartArray();
    json.writeNumber(Decimals.format(position.x));
    json.writeNumber(Decimals.format(position.y));
    json.writeEndArray();
  }

  private static final class FeaturePerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private final int depthOfRows;

    FeaturePerLine(int depthOfRows) {
      this.depthOfRows = depthOfRows;
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() == depthOfRows) {
        json.writeRaw('\n');
      }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      super.writeArrayValueSeparator(json);
      beforeArrayValues(json);
    }
  }
}
