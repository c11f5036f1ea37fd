package org.hepgrid.shapefiles;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Reads numbers from a bundled .dbf file, the attribute table of a shapefile. */
final class DbfReader {
  /** The size of the file's header, and of each field's description after it. */
  private static final int BLOCK_BYTES = 32;

  private static final int ROW_COUNT_OFFSET = 4;
  private static final int FIRST_ROW_OFFSET = 8;
  private static final int ROW_LENGTH_OFFSET = 10;
  private static final int FIELD_NAME_BYTES = 11;
  private static final int FIELD_WIDTH_OFFSET = 16;

  private DbfReader() {}

  /** One numeric column, in row order. */
  static double[] column(String file, String name) {
    try (DataInputStream in = Bundled.open(file)) {
      ByteBuffer header = Bundled.next(in, BLOCK_BYTES);
      byte[] fields = Bundled.next(in, header.getChar(FIRST_ROW_OFFSET) - BLOCK_BYTES).array();
      int start = 1; // A row opens with its deletion mark.
      for (int at = 0; at + BLOCK_BYTES <= fields.length; at += BLOCK_BYTES) {
        int width = Byte.toUnsignedInt(fields[at + FIELD_WIDTH_OFFSET]);
        if (new String(fields, at, FIELD_NAME_BYTES, US_ASCII).trim().equals(name)) {
          double[] values = new double[header.getInt(ROW_COUNT_OFFSET)];
          for (int i = 0; i < values.length; i++) {
            byte[] row = Bundled.next(in, header.getChar(ROW_LENGTH_OFFSET)).array();
            values[i] = Double.parseDouble(new String(row, start, width, US_ASCII));
          }
          return values;
        }
        start += width;
      }
      throw new IOException("No column is named " + name);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the bundled " + file, e);
    }
  }
}
