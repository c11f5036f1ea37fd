package org.hepgrid.shapefiles;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Reads a bundled .shp file whose records are polygons of one ring each. */
final class ShpReader {
  private static final int HEADER_BYTES = 100;
  private static final int FILE_LENGTH_OFFSET = 24;
  private static final int RECORD_HEADER_BYTES = 8;

  /** Shape type, box, number of rings, number of points and the start of the only ring. */
  private static final int POLYGON_HEADER_BYTES = 48;

  private static final int POLYGON_TYPE = 5;
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private ShpReader() {}

  /** The polygons whose boxes meet the given one. The others' points are skipped undecoded. */
  static List<Polygon> polygonsMeeting(String file, Envelope box) {
    try (DataInputStream in = Bundled.open(file)) {
      List<Polygon> polygons = new ArrayList<>();
      int bytesLeft = lengthAt(Bundled.next(in, HEADER_BYTES), FILE_LENGTH_OFFSET) - HEADER_BYTES;
      while (bytesLeft > 0) {
        int recordBytes = lengthAt(Bundled.next(in, RECORD_HEADER_BYTES), Integer.BYTES);
        ByteBuffer header = Bundled.next(in, POLYGON_HEADER_BYTES);
        int type = header.getInt();
        Envelope bounds = new Envelope(point(header), point(header));
        if (type != POLYGON_TYPE || header.getInt() != 1) {
          throw new IOException("A record is not a polygon of one ring");
        }
        int pointBytes = recordBytes - POLYGON_HEADER_BYTES;
        if (bounds.intersects(box)) {
          polygons.add(polygon(Bundled.next(in, pointBytes), header.getInt()));
        } else {
          in.skipNBytes(pointBytes);
        }
        bytesLeft -= RECORD_HEADER_BYTES + recordBytes;
      }
      return polygons;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the bundled " + file, e);
    }
  }

  /** Lengths alone are big-endian, and count 16-bit words. */
  private static int lengthAt(ByteBuffer bytes, int offset) {
    return 2 * Integer.reverseBytes(bytes.getInt(offset));
  }

  private static Coordinate point(ByteBuffer bytes) {
    return new Coordinate(bytes.getDouble(), bytes.getDouble());
  }

  private static Polygon polygon(ByteBuffer bytes, int points) {
    // One bulk copy: reading number by number is slow until the JIT compiler has caught up.
    double[] numbers = new double[2 * points];
    bytes.asDoubleBuffer().get(numbers);
    Coordinate[] ring = new Coordinate[points];
    for (int i = 0; i < points; i++) {
      ring[i] = new Coordinate(numbers[2 * i], numbers[2 * i + 1]);
    }
    return GEOMETRY.createPolygon(ring);
  }
}
