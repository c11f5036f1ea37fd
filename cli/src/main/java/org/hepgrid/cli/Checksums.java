package org.hepgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Notice;

/** SHA-256 in hexadecimal, as sha256sum prints it. */
final class Checksums {
  private Checksums() {}

  static String of(Path file) {
    DigestOutputStream sink = newSink();
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(sink);
    } catch (IOException e) {
      throw new InputException(
          Notice.of(
              "cannot_checksum",
              "Cannot read {file}: check its permissions.",
              UserPaths.location(file)),
          e);
    }
    return HexFormat.of().formatHex(sink.getMessageDigest().digest());
  }

  static String of(Table table) {
    DigestOutputStream sink = newSink();
    Tables.writeCsv(table, new OutputStreamWriter(sink, UTF_8));
    return HexFormat.of().formatHex(sink.getMessageDigest().digest());
  }

  private static DigestOutputStream newSink() {
    try {
      return new DigestOutputStream(
          OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
