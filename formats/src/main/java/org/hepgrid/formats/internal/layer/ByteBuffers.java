package org.hepgrid.formats.internal.layer;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** Reads binary files without trusting the lengths in them. */
public final class ByteBuffers {
  private ByteBuffers() {}

  /** A whole file, little-endian, outside the heap. */
  public static ByteBuffer of(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      Limit.FILE_BYTES.check(channel.size(), file.toString());
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()).order(LITTLE_ENDIAN);
    }
  }

  /** An empty little-endian buffer. */
  public static ByteBuffer allocate(int size) {
    return ByteBuffer.allocate(size).order(LITTLE_ENDIAN);
  }

  /**
   * The next bytes, as a buffer of their own in the same order.
   *
   * @throws BufferUnderflowException if there are not so many
   */
  public static ByteBuffer take(ByteBuffer from, long count) {
    if (count < 0 || count > from.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer part = from.slice(from.position(), (int) count).order(from.order());
    from.position(from.position() + (int) count);
    return part;
  }

  /** The refusal of a file, with a clause that says why. */
  public static InputException damaged(Path file, Notice why) {
    return damaged(new Location(file.toString(), "", ""), why);
  }

  /** The refusal of a layer, or of a feature in it. */
  public static InputException damaged(Location where, Notice why) {
    return where.row().isEmpty()
        ? new InputException("file_damaged", "{file} is damaged or cut short: {why}.", where, why)
        : new InputException(
            "feature_damaged", "{feature}, is damaged or cut short: {why}.", where, why);
  }
}
