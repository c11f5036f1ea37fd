package org.hepgrid.formats.internal.xlsx;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** Holds a workbook's zip to its checksums and to the limits, which fastexcel does not. */
final class WorkbookArchive {
  // A character takes up to ten bytes in XML.
  private static final long LONGEST_TEXT_BYTES = 10L * Limit.FIELD_CHARS.most();

  // Inside worksheet and sheetData.
  private static final int DEPTH_OF_ROWS = 3;

  // The bytes of ="s", as in a cell's t="s".
  private static final int SHARED_STRING_CELL = 0x3D227322;

  private WorkbookArchive() {}

  /** Tells whether the workbook has styles, which the format does not require. */
  static boolean check(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      long declared = 0;
      for (ZipEntry entry : entries) {
        Limit.UNZIPPED_BYTES.check(entry.getSize(), file.toString());
        declared += entry.getSize();
        Limit.UNZIPPED_BYTES.check(declared, file.toString());
      }
      boolean hasStrings = entries.stream().anyMatch(WorkbookArchive::isSharedStrings);
      for (ZipEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          check(entry, in, hasStrings, file.toString());
        }
      }
      return entries.stream()
          .anyMatch(entry -> entry.getName().matches("(?i)(.*/)?styles\\d*\\.xml"));
    } catch (ZipException | EOFException e) {
      throw new InputException(
          Notice.of(
                  "workbook_damaged",
                  "this workbook is damaged or cut short, has a password, or is of another kind, such as .xls. Save it again as .xlsx or CSV.")
              .under(new Location(file.toString(), "", "")),
          e);
    }
  }

  private static boolean isSharedStrings(ZipEntry entry) {
    return entry.getName().matches("(?i)/?(xl/)?sharedStrings\\d*\\.xml");
  }

  private static void check(ZipEntry entry, InputStream in, boolean hasStrings, String name)
      throws IOException {
    boolean isSheet = entry.getName().matches("(?i).*worksheets/[^/]*\\.xml");
    boolean holdsCells = isSheet || isSharedStrings(entry);
    CRC32 checksum = new CRC32();
    byte[] block = new byte[1 << 16];
    long size = 0;
    long lastTag = 0;
    long rows = 0;
    int depth = 0;
    byte previous = 0;
    int lastFour = 0;
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      checksum.update(block, 0, count);
      for (int at = 0; holdsCells && at < count; at++) {
        byte b = block[at];
        if (previous == '<') {
          lastTag = size + at;
          depth += b == '/' ? -1 : b == '?' || b == '!' ? 0 : 1;
          Limit.NESTING.check(depth, name);
          rows += depth == DEPTH_OF_ROWS && b == 'r' && isSheet ? 1 : 0;
        } else if (b == '>' && previous == '/') {
          depth--;
        }
        previous = b;
        lastFour = (lastFour << 8) | (b & 0xFF);
        if (lastFour == SHARED_STRING_CELL && !hasStrings) {
          throw new ZipException("The shared strings are missing, and would read as empty cells");
        }
      }
      Limit.ROWS.check(rows, name);
      size += count;
      if (size > entry.getSize()) {
        throw new ZipException("An entry is longer than it declares");
      }
      if (holdsCells && size - lastTag > LONGEST_TEXT_BYTES) {
        throw Limit.FIELD_CHARS.exceeded(name);
      }
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("An entry's checksum is wrong");
    }
  }
}
