package org.hepgrid.report.internal.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Encodes PNG (ISO 15948) with unfiltered rows. ImageIO tries five filters on each row, which takes
 * longer than all the drawing and gains nothing on flat colours.
 */
public final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final byte PER_METRE = 1;
  private static final double METRES_PER_INCH = 0.0254;
  private static final int COMPRESSION_LEVEL = 4;

  private Png() {}

  /** The file for an image that {@link Raster} made. */
  public static byte[] of(BufferedImage image, int dotsPerInch) {
    int perMetre = (int) Math.round(dotsPerInch / METRES_PER_INCH);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    chunk(file, "IHDR", header.put(EIGHT_BIT_RGB).array());
    chunk(
        file,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put(PER_METRE).array());
    chunk(file, "IDAT", deflated(image));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] deflated(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] row = new byte[1 + 3 * image.getWidth()];
    byte[] buffer = new byte[1 << 16];
    Deflater deflater = new Deflater(COMPRESSION_LEVEL);
    for (int start = 0; start < pixels.length; start += image.getWidth()) {
      fill(row, pixels, start);
      deflater.setInput(row);
      while (!deflater.needsInput()) {
        out.write(buffer, 0, deflater.deflate(buffer));
      }
    }
    deflater.finish();
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }

  /** A row's first byte stays 0, for no filter. */
  private static void fill(byte[] row, int[] pixels, int start) {
    for (int at = 1, pixel = start; at < row.length; at += 3, pixel++) {
      row[at] = (byte) (pixels[pixel] >> 16);
      row[at + 1] = (byte) (pixels[pixel] >> 8);
      row[at + 2] = (byte) pixels[pixel];
    }
  }

  private static void chunk(ByteArrayOutputStream file, String name, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(name.getBytes(US_ASCII)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, data.length + 4);
    file.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
