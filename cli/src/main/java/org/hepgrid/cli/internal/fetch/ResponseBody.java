package org.hepgrid.cli.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.hepgrid.notice.Notice;

/** A response's body as it arrived. ERDDAP streams its rows, so a 200 does not mean it is whole. */
record ResponseBody(Path file, HttpHeaders headers) {
  static final long LARGEST_BYTES = 1_000_000_000;
  private static final int QUOTED_BYTES = 16_384;

  /** How it starts, which is all of an error's text. */
  String start() {
    try (InputStream in = open()) {
      return new String(in.readNBytes(QUOTED_BYTES), ISO_8859_1);
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Writes it in UTF-8 and gives its number of rows, if it is a whole table. */
  long saveTable(Path target) throws IOException, RequestFailure {
    String tail = unpack(target);
    int error = tail.lastIndexOf("Error {");
    if (error >= 0) {
      throw RequestFailure.passing(
          Notice.of(
              "server_broke_off",
              "the server broke off with an error ({words})",
              RequestFailure.quote(tail.substring(error))));
    }
    if (start().stripLeading().startsWith("<")) {
      throw RequestFailure.lasting(
          Notice.of(
              "answer_is_web_page",
              "the answer is a web page, not a table ({words})",
              RequestFailure.quote(start())));
    }
    if (!tail.endsWith("\n")) {
      throw RequestFailure.passing(Notice.of("download_cut_short", "the table was cut short"));
    }
    return countRows(target);
  }

  /** Gives the last characters. */
  private String unpack(Path target) throws IOException, RequestFailure {
    boolean isUtf8 = header("Content-Type").contains("utf-8");
    StringBuilder tail = new StringBuilder();
    try (Reader in = new InputStreamReader(open(), isUtf8 ? UTF_8 : ISO_8859_1);
        Writer out = Files.newBufferedWriter(target)) {
      char[] chunk = new char[QUOTED_BYTES];
      long total = 0;
      for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
        total += length;
        if (total > LARGEST_BYTES) {
          throw tooLarge();
        }
        out.write(chunk, 0, length);
        tail.append(chunk, 0, length).delete(0, Math.max(0, tail.length() - QUOTED_BYTES));
      }
    } catch (EOFException | ZipException e) {
      throw RequestFailure.passing(
          Notice.of("download_gzip_damaged", "the compressed table was cut short or damaged"));
    }
    return tail.toString();
  }

  static RequestFailure tooLarge() {
    return RequestFailure.lasting(
        Notice.of("download_too_large", "the table is larger than 1 GB; ask for fewer years"));
  }

  private static long countRows(Path table) throws IOException, RequestFailure {
    long lines = 0;
    // The reader refuses a row with more or fewer fields than the header.
    try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(table)) {
      for (CsvRecord row : rows) {
        if (lines++ == 0 && !row.getFields().contains("cruise")) {
          throw RequestFailure.lasting(
              Notice.of(
                  "answer_is_other_table",
                  "the answer is not one of CalCOFI's tables ({header})",
                  RequestFailure.quote(String.join(",", row.getFields()))));
        }
      }
    } catch (CsvParseException e) {
      throw RequestFailure.passing(
          Notice.of("download_line_damaged", "line {line} of the table is damaged", lines + 1));
    }
    // After the names come the units. A table with no rows would have been a 404.
    if (lines < 3) {
      throw RequestFailure.passing(Notice.of("download_cut_short", "the table was cut short"));
    }
    return lines - 2;
  }

  private InputStream open() throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return header("Content-Encoding").contains("gzip") ? new GZIPInputStream(in, 65_536) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private String header(String name) {
    return headers.firstValue(name).orElse("").toLowerCase(Locale.ROOT);
  }
}
