package org.hepgrid.formats.internal.shapefile;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.WritableLayer;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Writes a .shp and its index. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole, so starts at 0.
final class ShapeWriter {
  private static final int VERSION = 1000;

  private ShapeWriter() {}

  static Map<String, byte[]> write(WritableLayer layer) {
    int type = type(layer);
    List<byte[]> records = new ArrayList<>();
    long bytes = ShapeReader.HEADER_BYTES;
    for (Geometry geometry : layer.geometries()) {
      byte[] record = geometry == null ? new byte[4] : record(geometry, type);
      records.add(record);
      bytes += 8 + record.length;
    }
    if (bytes > Limit.FILE_BYTES.most()) {
      throw new InputException(
          "shapefile_too_large", "The result is too large for a shapefile. Write .gpkg instead.");
    }
    ByteBuffer shapes = header((int) bytes, type, layer.bounds());
    ByteBuffer index = header(ShapeReader.HEADER_BYTES + 8 * records.size(), type, layer.bounds());
    for (int row = 0; row < records.size(); row++) {
      int words = records.get(row).length / 2;
      index.putInt(shapes.position() / 2).putInt(words);
      shapes.putInt(row + 1).putInt(words).put(records.get(row));
    }
    return Map.of(".shp", shapes.array(), ".shx", index.array());
  }

  private static int type(WritableLayer layer) {
    return switch (layer.geometryType()) {
      case "Point" -> ShapeReader.POINT;
      case "MultiPoint" -> ShapeReader.POINTS;
      case "LineString", "MultiLineString" -> ShapeReader.LINES;
      case "Polygon", "MultiPolygon" -> ShapeReader.POLYGONS;
      default -> {
        if (!layer.bounds().isNull()) {
          throw new InputException(
              "shapefile_mixed_geometries",
              "A shapefile holds one kind of geometry, and these are mixed. Write .gpkg instead.");
        }
        yield 0;
      }
    };
  }

  private static ByteBuffer header(int fileBytes, int type, Envelope bounds) {
    ByteBuffer file = ByteBuffer.allocate(fileBytes);
    file.putInt(ShapeReader.FILE_CODE).putInt(24, fileBytes / 2).position(28);
    file.order(LITTLE_ENDIAN).putInt(VERSION).putInt(type);
    if (!bounds.isNull()) {
      putBox(file, bounds);
    }
    return file.order(BIG_ENDIAN).position(ShapeReader.HEADER_BYTES);
  }

  private static byte[] record(Geometry geometry, int type) {
    List<Coordinate[]> parts = parts(geometry);
    int vertices = geometry.getNumPoints();
    boolean hasBox = type != ShapeReader.POINT;
    boolean hasParts = hasBox && type != ShapeReader.POINTS;
    ByteBuffer record =
        ByteBuffers.allocate(
            4
                + (hasBox ? ShapeReader.BOX_BYTES + 4 : 0)
                + (hasParts ? 4 + 4 * parts.size() : 0)
                + 16 * vertices);
    record.putInt(type);
    if (hasBox) {
      putBox(record, geometry.getEnvelopeInternal());
    }
    if (hasParts) {
      record.putInt(parts.size()).putInt(vertices);
      int start = 0;
      for (Coordinate[] part : parts) {
        record.putInt(start);
        start += part.length;
      }
    } else if (hasBox) {
      record.putInt(vertices);
    }
    parts.stream()
        .flatMap(Arrays::stream)
        .forEach(vertex -> record.putDouble(vertex.x).putDouble(vertex.y));
    return record.array();
  }

  /** Shells run clockwise, and holes the other way. */
  private static List<Coordinate[]> parts(Geometry geometry) {
    List<Coordinate[]> parts = new ArrayList<>();
    for (int index = 0; index < geometry.getNumGeometries(); index++) {
      if (geometry.getGeometryN(index) instanceof Polygon polygon && !polygon.isEmpty()) {
        parts.add(wound(polygon.getExteriorRing(), false));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          parts.add(wound(polygon.getInteriorRingN(hole), true));
        }
      } else {
        parts.add(geometry.getGeometryN(index).getCoordinates());
      }
    }
    parts.removeIf(part -> part.length == 0);
    return parts;
  }

  private static Coordinate[] wound(LinearRing ring, boolean anticlockwise) {
    boolean isRight = Orientation.isCCW(ring.getCoordinates()) == anticlockwise;
    return (isRight ? ring : ring.reverse()).getCoordinates();
  }

  private static void putBox(ByteBuffer to, Envelope box) {
    to.putDouble(box.getMinX()).putDouble(box.getMinY());
    to.putDouble(box.getMaxX()).putDouble(box.getMaxY());
  }
}
