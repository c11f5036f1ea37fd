package org.hepgrid.formats.internal.shapefile;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the geometries of a .shp. Z and M follow x and y in a record, and are passed over. */
final class ShapeReader {
  static final int FILE_CODE = 9994;
  static final int HEADER_BYTES = 100;
  static final int BOX_BYTES = 32;
  static final int POINT = 1;
  static final int LINES = 3;
  static final int POLYGONS = 5;
  static final int POINTS = 8;
  private static final int LAST_TYPE_WITH_M = 28;

  private final ByteBuffer shapes;
  private final @Nullable ByteBuffer index;
  private final LayerBuilder layer;

  /** Editors leave dead records in a .shp, so the index leads where there is one. */
  ShapeReader(ByteBuffer shapes, @Nullable ByteBuffer index, LayerBuilder layer) {
    this.layer = layer;
    this.shapes = body(shapes, ".shp");
    this.index = index == null ? null : body(index, ".shx");
  }

  boolean hasNext() {
    return (index == null ? shapes : index).hasRemaining();
  }

  @Nullable Geometry next() {
    if (index != null) {
      shapes.position((int) Math.min(2L * ByteBuffers.take(index, 8).getInt(), Integer.MAX_VALUE));
    }
    long length = 2L * ByteBuffers.take(shapes, 8).getInt(4);
    ByteBuffer record = ByteBuffers.take(shapes, length).order(LITTLE_ENDIAN);
    int type = record.getInt();
    if (type == 0) {
      return null;
    }
    return switch (type > LAST_TYPE_WITH_M ? type : type % 10) {
      case POINT -> LayerBuilder.point(layer.vertices(record, 1, 2));
      case POINTS -> {
        ByteBuffers.take(record, BOX_BYTES);
        yield LayerBuilder.SHAPES.createMultiPointFromCoords(
            layer.vertices(record, record.getInt(), 2));
      }
      case LINES ->
          LayerBuilder.SHAPES.buildGeometry(
              parts(record).stream().map(LayerBuilder.SHAPES::createLineString).toList());
      case POLYGONS ->
          RingAssembler.assemble(parts(record).stream().map(layer::ring).toList(), layer);
      default ->
          throw new InputException(
              "unknown_shape_type",
              "{feature}, has shape type {type}, which is no point, line or polygon.",
              layer.where(),
              type);
    };
  }

  private List<Coordinate[]> parts(ByteBuffer record) {
    ByteBuffers.take(record, BOX_BYTES);
    int partCount = record.getInt();
    int vertexCount = record.getInt();
    ByteBuffer starts = ByteBuffers.take(record, 4L * partCount);
    if (partCount == 0 ? vertexCount != 0 : starts.getInt() != 0) {
      throw ByteBuffers.damaged(
          layer.where(), Notice.of("vertices_outside_parts", "some vertices belong to no part"));
    }
    List<Coordinate[]> parts = new ArrayList<>();
    for (long start = 0; parts.size() < partCount; ) {
      long end = starts.hasRemaining() ? starts.getInt() : vertexCount;
      parts.add(layer.vertices(record, end - start, 2));
      start = end;
    }
    return parts;
  }

  private ByteBuffer body(ByteBuffer file, String part) {
    file.order(BIG_ENDIAN);
    if (file.limit() < HEADER_BYTES || file.getInt(0) != FILE_CODE) {
      throw ByteBuffers.damaged(
          layer.location(),
          Notice.of("shapefile_without_header", "its {part} has no shapefile header", part));
    }
    long length = 2L * file.getInt(24);
    if (length < HEADER_BYTES || length > file.limit()) {
      throw ByteBuffers.damaged(
          layer.location(),
          Notice.of(
              "shapefile_too_short",
              "its {part} has {found} bytes of {expected}",
              part,
              file.limit(),
              length));
    }
    return file.limit((int) length).position(HEADER_BYTES);
  }
}
