package org.hepgrid.shapefiles;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The land in a square of ten degrees. Positions are whole units east and north of the square's
 * south-west corner, and polygons that meet across a border have the same vertices along it.
 *
 * <p>Each file holds a row of tiles, from 180° W eastwards; row 0 is at the South Pole. A tile is a
 * run of numbers: the spacing of its grid in units, then the count of polygons, for each the count
 * of rings, and for each ring the count of vertices and the step in x and y to each. A step is in
 * grid spacings from the vertex before, or at first from the corner, with its sign in the lowest
 * bit (zigzag). The numbers' low bytes are stored first, and the rest of each after them, in one or
 * two groups of seven bits: a jar compresses them better apart. Two little-endian integers in front
 * give the lengths of those two parts.
 */
record LandTile(List<Piece> pieces) {
  static final int UNITS_PER_DEG = 65_535;
  static final int SIDE_DEG = 10;
  static final int SIDE_UNITS = SIDE_DEG * UNITS_PER_DEG;
  static final int COLUMNS = 360 / SIDE_DEG;
  static final int ROWS = 180 / SIDE_DEG;

  /** A polygon, with its box. Its shell comes first, and each ring is x, y, x, y… unclosed. */
  static final class Piece {
    final int[][] rings;
    final int west;
    final int east;
    final int south;
    final int north;

    private Piece(int[][] rings) {
      this.rings = rings;
      int[] shell = rings[0];
      int leastX = SIDE_UNITS;
      int mostX = 0;
      int leastY = SIDE_UNITS;
      int mostY = 0;
      for (int k = 0; k < shell.length; k += 2) {
        leastX = Math.min(leastX, shell[k]);
        mostX = Math.max(mostX, shell[k]);
        leastY = Math.min(leastY, shell[k + 1]);
        mostY = Math.max(mostY, shell[k + 1]);
      }
      west = leastX;
      east = mostX;
      south = leastY;
      north = mostY;
    }

    boolean touchesBorder() {
      return west == 0 || south == 0 || east == SIDE_UNITS || north == SIDE_UNITS;
    }

    /** Counts crossings to the east, so a point on a border belongs to the tile north or east. */
    private boolean contains(double x, double y) {
      if (x < west || x > east || y < south || y > north) {
        return false;
      }
      boolean isInside = false;
      for (int[] ring : rings) {
        for (int from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
          if ((ring[from + 1] > y) != (ring[to + 1] > y)) {
            double share = (y - ring[from + 1]) / (ring[to + 1] - ring[from + 1]);
            isInside ^= x < ring[from] + share * (ring[to] - ring[from]);
          }
        }
      }
      return isInside;
    }
  }

  boolean isLand(double xUnits, double yUnits) {
    for (Piece piece : pieces) {
      if (piece.contains(xUnits, yUnits)) {
        return true;
      }
    }
    return false;
  }

  /** Some neighbouring tiles of a row. The others are skipped undecoded. */
  static List<LandTile> read(int row, int firstColumn, int lastColumn) {
    String file = String.format(Locale.ROOT, "world/row-%02d.bin", row);
    try (DataInputStream in = Bundled.open(file)) {
      List<LandTile> tiles = new ArrayList<>();
      for (int column = 0; column <= lastColumn; column++) {
        ByteBuffer lengths = Bundled.next(in, 2 * Integer.BYTES);
        int lowBytes = lengths.getInt();
        int allBytes = lowBytes + lengths.getInt();
        if (column < firstColumn) {
          in.skipNBytes(allBytes);
        } else {
          tiles.add(new Decoder(Bundled.next(in, allBytes).array(), lowBytes).tile());
        }
      }
      return tiles;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the bundled " + file, e);
    }
  }

  private static final class Decoder {
    private final byte[] bytes;
    private int nextLow;
    private int nextHigh;

    Decoder(byte[] bytes, int lowBytes) {
      this.bytes = bytes;
      nextHigh = lowBytes;
    }

    LandTile tile() {
      int spacing = number();
      List<Piece> pieces = new ArrayList<>();
      int x = 0;
      int y = 0;
      for (int left = number(); left > 0; left--) {
        int[][] rings = new int[number()][];
        for (int ring = 0; ring < rings.length; ring++) {
          rings[ring] = new int[2 * number()];
          for (int k = 0; k < rings[ring].length; k += 2) {
            x += spacing * step();
            y += spacing * step();
            rings[ring][k] = x;
            rings[ring][k + 1] = y;
          }
        }
        pieces.add(new Piece(rings));
      }
      return new LandTile(pieces);
    }

    private int step() {
      int zigzag = number();
      return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    private int number() {
      int high = bytes[nextHigh++];
      if (high < 0) {
        high = (high & 0x7f) | (bytes[nextHigh++] << 7);
      }
      return (high << 8) | (bytes[nextLow++] & 0xff);
    }
  }
}
