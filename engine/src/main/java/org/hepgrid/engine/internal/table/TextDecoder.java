package org.hepgrid.engine.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.text.Normalizer;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.notice.Notice;

/** Turns a file's bytes into text: UTF-8, UTF-16, or else a code page. */
final class TextDecoder {
  private static final int HEAD_BYTES = 4096;
  private static final char REPLACEMENT = 0xFFFD;

  private TextDecoder() {}

  static String decode(byte[] bytes, TextSource source) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
    UnreadFormats.refuse(head, source.name());
    refuseKnownBinary(head, source);
    Optional<Charset> given = source.settings().text(Option.ENCODING).map(TextDecoder::named);
    String text = new String(bytes, unicodeForm(head));
    refuseControlCharacters(text, source);
    if (unicodeForm(head).equals(UTF_8) && text.indexOf(REPLACEMENT) >= 0) {
      text =
          given.isPresent()
              ? strictly(bytes, given.get(), source)
              : withWindowsCodePage(bytes, source);
    } else if (!unicodeForm(head).equals(UTF_8) && bytes.length % 2 != 0) {
      throw source.error(
          "utf16_cut_short", "this UTF-16 text ends in half a character. Is the file cut short?");
    }
    // One spelling of each accent, so that equal labels compare equal. ASCII needs no such pass.
    return text.length() == bytes.length ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(CellText.isDigits(name, 0, name.length()) ? "cp" + name : name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Notice.of(
              "unknown_encoding",
              "{@encoding} takes a name such as windows-1251 or Shift_JIS, not {name}.",
              CellText.quoted(name)),
          e);
    }
  }

  private static String strictly(byte[] bytes, Charset charset, TextSource source) {
    CharBuffer out = CharBuffer.allocate(2 * bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = out.flip().toString();
    if (failed) {
      throw source.error(
          TextSource.lineEnds(text, 0, text.length()) + 1L,
          "wrong_encoding",
          "this is not {encoding} text. Give another {@encoding}.",
          charset.toString());
    }
    return text;
  }

  /** UTF-16 shows by its byte-order mark, or by the zero in each of its first characters. */
  private static Charset unicodeForm(String head) {
    if (head.startsWith("\377\376") || hasZeros(head, 1)) {
      return UTF_16LE;
    }
    return head.startsWith("\376\377") || hasZeros(head, 0) ? UTF_16BE : UTF_8;
  }

  private static boolean hasZeros(String head, int parity) {
    int pairs = Math.min(head.length() / 2, 4);
    for (int pair = 0; pair < pairs; pair++) {
      if (head.charAt(2 * pair + parity) != 0 || head.charAt(2 * pair + 1 - parity) == 0) {
        return false;
      }
    }
    return pairs > 0;
  }

  private static void refuseKnownBinary(String head, TextSource source) {
    if (head.startsWith("PK\3\4") || head.startsWith("\320\317\21\340")) {
      throw source.error(
          "file_is_archive",
          "this is a workbook or a zip archive. Save or unpack the table as CSV; the command also reads files named .xlsx.");
    }
    if (head.startsWith("\0\0\47\n") || head.startsWith("SQLite format 3")) {
      throw source.error(
          "file_is_gis_binary",
          "this is a shapefile or a GeoPackage. Give the command the file under its own extension, or export the layer as GeoJSON.");
    }
  }

  /** A stray control character is let through; more than one in 25 is no text. */
  private static void refuseControlCharacters(String text, TextSource source) {
    int length = Math.min(text.length(), HEAD_BYTES);
    int controls = 0;
    for (int at = 0; at < length; at++) {
      char c = text.charAt(at);
      if (c < '\t' || (c > '\r' && c < ' ' && c != 27)) {
        controls++;
      }
    }
    if (controls > 2 && controls * 25 > length) {
      throw source.error(
          "file_is_binary", "this is a binary file, not text. Hepgrid reads CSV, GeoJSON and WKT.");
    }
  }

  /** Keeps what is valid UTF-8, since files joined by hand can hold both encodings. */
  private static String withWindowsCodePage(byte[] bytes, TextSource source) {
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int firstStray = -1;
    while (utf8.decode(in, out, true).isError()) {
      if (firstStray < 0) {
        firstStray = out.position();
      }
      out.put(new String(new byte[] {in.get()}, windows));
    }
    String text = out.flip().toString();
    if (firstStray >= 0) {
      source.notice(
          "assumed_encoding",
          "line {line} is not UTF-8, so the encoding was taken to be Windows-1252. If names look wrong, give {@encoding}.",
          TextSource.lineEnds(text, 0, firstStray) + 1);
    }
    return text;
  }
}
