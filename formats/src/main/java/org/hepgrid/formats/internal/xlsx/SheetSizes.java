package org.hepgrid.formats.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Declares the true size of each sheet. Fastexcel declares every sheet as one cell, and readers
 * that stream, such as openpyxl's, believe it.
 */
final class SheetSizes {
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
  // The declaration comes before all of a sheet's content.
  private static final int HEAD_BYTES = 4096;

  private SheetSizes() {}

  /** Copies a workbook, and gives its sheets, in order, these ranges such as A1:C9. */
  static void copy(Path book, List<String> ranges, Path target) throws IOException {
    try (ZipFile parts = new ZipFile(book.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      for (ZipEntry part : Collections.list(parts.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        try (InputStream in = parts.getInputStream(part)) {
          Matcher sheet = SHEET.matcher(part.getName());
          if (sheet.matches()) {
            String range = ranges.get(Integer.parseInt(sheet.group(1)) - 1);
            // This charset keeps every byte, even of a character that the head cuts in two.
            out.write(
                new String(in.readNBytes(HEAD_BYTES), ISO_8859_1)
                    .replaceFirst("(<dimension ref=\")[^\"]*", "$1" + range)
                    .getBytes(ISO_8859_1));
          }
          in.transferTo(out);
        }
      }
    }
  }
}
