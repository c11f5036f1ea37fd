package org.hepgrid.cli.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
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

  /** Writes it as CSV in UTF-8 and gives its number of rows, if it is a whole table. */
  long saveTable(Path target) throws IOException, RequestFailure {
    String tail = tail();
    if (!Nccsv.endsWhole(tail)) {
      throw whyNotWhole(tail);
    }
    try (Reader in = text();
        Writer out = Files.newBufferedWriter(target)) {
      return Nccsv.toCsv(in, out);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private RequestFailure whyNotWhole(String tail) {
    int error = tail.lastIndexOf("Error {");
    if (error >= 0) {
      return RequestFailure.passing(
          Notice.of(
              "server_broke_off",
              "the server broke off with an error ({words})",
              RequestFailure.quote(tail.substring(error))));
    }
    if (start().stripLeading().startsWith("<")) {
      return RequestFailure.lasting(
          Notice.of(
              "answer_is_web_page",
              "the answer is a web page, not a table ({words})",
              RequestFailure.quote(start())));
    }
    return RequestFailure.passing(Notice.of("download_cut_short", "the table was cut short"));
  }

  /** Its last characters. */
  private String tail() throws IOException, RequestFailure {
    StringBuilder tail = new StringBuilder();
    try (Reader in = text()) {
      char[] chunk = new char[QUOTED_BYTES];
      long total = 0;
      for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
        total += length;
        if (total > LARGEST_BYTES) {
          throw tooLarge();
        }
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

  /** NCCSV is in UTF-8 from its version 1.2 on. */
  private Reader text() throws IOException {
    return new InputStreamReader(
        open(), header("Content-Type").contains("8859-1") ? ISO_8859_1 : UTF_8);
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
