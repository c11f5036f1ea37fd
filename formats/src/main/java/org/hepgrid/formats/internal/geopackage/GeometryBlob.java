package org.hepgrid.formats.internal.geopackage;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Limit;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.formats.internal.prj.DeclaredSystem;
import org.hepgrid.notice.Notice;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/**
 * GeoPackage's geometry: a header, then well-known binary. JTS writes the latter, but its reader
 * has no limit on vertices or nesting.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole, so starts at 0.
final class GeometryBlob {
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);
  private static final int LITTLE_ENDIAN_WITH_XY_ENVELOPE = 0b11;

  private GeometryBlob() {}

  static byte[] write(Geometry geometry) {
    byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
    Envelope box = geometry.getEnvelopeInternal();
    ByteBuffer blob = ByteBuffers.allocate(8 + ENVELOPE_BYTES.get(1) + wkb.length);
    blob.put(new byte[] {'G', 'P', 0, LITTLE_ENDIAN_WITH_XY_ENVELOPE});
    blob.putInt(DeclaredSystem.WGS84_CODE);
    blob.putDouble(box.getMinX()).putDouble(box.getMaxX());
    blob.putDouble(box.getMinY()).putDouble(box.getMaxY());
    return blob.put(wkb).array();
  }

  static Geometry read(byte[] bytes, LayerBuilder layer) {
    if (bytes.length < 8 || bytes[0] != 'G' || bytes[1] != 'P') {
      throw ByteBuffers.damaged(
          layer.where(), Notice.of("geometry_without_header", "its geometry has no header"));
    }
    try {
      ByteBuffer blob = ByteBuffer.wrap(bytes).position(8 + ENVELOPE_BYTES.get(bytes[3] >> 1 & 7));
      Geometry geometry = wkb(blob, 0, layer);
      if (blob.hasRemaining()) {
        throw ByteBuffers.damaged(
            layer.where(),
            Notice.of("geometry_bytes_left", "bytes are left over after its geometry"));
      }
      return geometry;
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw ByteBuffers.damaged(
          layer.where(),
          Notice.of("geometry_count_misfit", "a count in its geometry does not fit its bytes"));
    }
  }

  private static Geometry wkb(ByteBuffer from, int depth, LayerBuilder layer) {
    Limit.NESTING.check(depth, layer.name());
    int code = from.order(from.get() == 0 ? BIG_ENDIAN : LITTLE_ENDIAN).getInt();
    // ISO adds 1000 for Z, 2000 for M and 3000 for both; older writers set the top two bits.
    int type = code & 0x3FFF_FFFF;
    int doublesEach = 2 + Integer.bitCount(type / 1000) + Integer.bitCount(code >>> 30);
    return switch (type < 4000 ? type % 1000 : type) {
      case 1 -> LayerBuilder.point(layer.vertices(from, 1, doublesEach));
      case 2 ->
          LayerBuilder.SHAPES.createLineString(layer.vertices(from, from.getInt(), doublesEach));
      case 3 -> {
        List<LinearRing> rings = new ArrayList<>();
        for (int left = from.getInt(); left != 0; left--) {
          rings.add(layer.ring(layer.vertices(from, from.getInt(), doublesEach)));
        }
        yield LayerBuilder.polygon(rings);
      }
      case 4, 5, 6, 7 -> {
        List<Geometry> parts = new ArrayList<>();
        for (int left = from.getInt(); left != 0; left--) {
          parts.add(wkb(from, depth + 1, layer));
        }
        yield LayerBuilder.SHAPES.buildGeometry(parts);
      }
      default -> throw layer.unsupportedGeometry(type);
    };
  }
}
