package org.hepgrid.formats.internal.flatgeobuf;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hepgrid.engine.Limit;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wololo.flatgeobuf.generated.GeometryType;

/**
 * Turns FlatGeobuf's geometries into JTS's. Z and M lie in vectors of their own, and stay there.
 */
final class FlatShapes {
  private FlatShapes() {}

  /** Reads a geometry of the layer's type, or of its own if the layer has none. */
  static Geometry read(
      org.wololo.flatgeobuf.generated.Geometry shape,
      int layerType,
      int depth,
      LayerBuilder layer) {
    Limit.NESTING.check(depth, layer.name());
    int type = layerType == GeometryType.Unknown ? shape.type() : layerType;
    ByteBuffer xy = orEmpty(shape.xyAsByteBuffer());
    Coordinate[] all = layer.vertices(xy, shape.xyLength() / 2, 2);
    return switch (type) {
      case GeometryType.Point -> LayerBuilder.point(all);
      case GeometryType.MultiPoint -> LayerBuilder.SHAPES.createMultiPointFromCoords(all);
      case GeometryType.LineString -> LayerBuilder.SHAPES.createLineString(all);
      case GeometryType.MultiLineString ->
          LayerBuilder.SHAPES.buildGeometry(
              split(all, shape.endsAsByteBuffer()).stream()
                  .map(LayerBuilder.SHAPES::createLineString)
                  .toList());
      case GeometryType.Polygon ->
          LayerBuilder.polygon(
              split(all, shape.endsAsByteBuffer()).stream().map(layer::ring).toList());
      case GeometryType.MultiPolygon, GeometryType.GeometryCollection -> {
        int partType =
            type == GeometryType.MultiPolygon ? GeometryType.Polygon : GeometryType.Unknown;
        List<Geometry> parts = new ArrayList<>();
        for (int part = 0; part < shape.partsLength(); part++) {
          parts.add(read(shape.parts(part), partType, depth + 1, layer));
        }
        // A single polygon may stand in the place of its only part.
        yield parts.isEmpty() && all.length > 0
            ? read(shape, GeometryType.Polygon, depth + 1, layer)
            : LayerBuilder.SHAPES.buildGeometry(parts);
      }
      default -> throw layer.unsupportedGeometry(type);
    };
  }

  private static List<Coordinate[]> split(Coordinate[] all, @Nullable ByteBuffer endsOrNull) {
    ByteBuffer ends = orEmpty(endsOrNull);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int start = 0; start < all.length; ) {
      int end = ends.hasRemaining() ? ends.getInt() : all.length;
      if (end <= start || end > all.length) {
        throw new IllegalArgumentException("A part ends outside the vertices");
      }
      parts.add(Arrays.copyOfRange(all, start, end));
      start = end;
    }
    return parts;
  }

  private static ByteBuffer orEmpty(@Nullable ByteBuffer bytes) {
    return bytes == null ? ByteBuffers.allocate(0) : bytes.order(LITTLE_ENDIAN);
  }
}
