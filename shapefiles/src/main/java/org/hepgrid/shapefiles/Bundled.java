package org.hepgrid.shapefiles;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Byte access to this package's resources. */
final class Bundled {
  private static final int BUFFER_BYTES = 1 << 16;

  private Bundled() {}

  static DataInputStream open(String file) throws IOException {
    InputStream in = Bundled.class.getResourceAsStream(file);
    if (in == null) {
      throw new FileNotFoundException(file);
    }
    return new DataInputStream(new BufferedInputStream(in, BUFFER_BYTES));
  }

  /** The next bytes, for reading as little-endian numbers. Throws if the file ends first. */
  static ByteBuffer next(DataInputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
