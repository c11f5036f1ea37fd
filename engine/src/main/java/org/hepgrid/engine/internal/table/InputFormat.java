package org.hepgrid.engine.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hepgrid.engine.Table;

/** The formats that are read. */
enum InputFormat {
  DELIMITED,
  GEOJSON,
  WKT;

  static final String EXTENSIONS = ".csv, .csvp, .tsv, .tab, .txt, .geojson, .json, .wkt, .gz";
  private static final int HEAD_CHARS = 2048;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }

  static Optional<InputFormat> named(Path file) {
    String name = String.valueOf(file.getFileName());
    if (extension(file).equals(".gz") && name.length() > 3) {
      return named(file.resolveSibling(name.substring(0, name.length() - 3)));
    }
    return switch (extension(file)) {
      case ".csv", ".csvp", ".tsv", ".tab", ".txt" -> Optional.of(DELIMITED);
      case ".geojson", ".json" -> Optional.of(GEOJSON);
      case ".wkt" -> Optional.of(WKT);
      default -> Optional.empty();
    };
  }

  /** The format of an archive's entry, whose name need not be one that a file could have here. */
  static Optional<InputFormat> ofEntry(String name) {
    String end = name.substring(Math.max(0, name.lastIndexOf('.')));
    return end.matches("\\.\\w+") && !end.equals(".gz")
        ? named(Path.of("entry" + end))
        : Optional.empty();
  }

  /** Reads a text in the format that its start shows, or else in this one. */
  Table read(String marked, TextSource source) {
    boolean hasMark = !marked.isEmpty() && marked.charAt(0) == BYTE_ORDER_MARK;
    String text = withoutCodeFence(hasMark ? marked.substring(1) : marked);
    String head = CellText.trim(text.substring(0, Math.min(text.length(), HEAD_CHARS)));
    if (head.isEmpty() && CellText.trim(text).isEmpty()) {
      throw source.error("file_empty", "the file is empty.");
    }
    if (KmlReader.recognises(head)) {
      return KmlReader.read(text, source);
    }
    refuseFailedDownload(head, source);
    if (head.startsWith("{") || head.matches("(?s)\\[\\s*(\\{.*|])")) {
      return GeoJsonReader.read(text, source);
    }
    return switch (WktReader.recognises(head) ? WKT : this) {
      case DELIMITED -> DelimitedReader.read(text, source);
      case GEOJSON -> GeoJsonReader.read(text, source);
      case WKT -> WktReader.read(text, source);
    };
  }

  /** Text copied from Markdown comes between lines of backticks. The lines keep their numbers. */
  private static String withoutCodeFence(String text) {
    return text.startsWith("```") ? text.replaceAll("(?m)^```\\w* *$", "") : text;
  }

  private static void refuseFailedDownload(String head, TextSource source) {
    if (head.startsWith("Error {")) {
      throw source.error(
          "file_is_erddap_error",
          "this is an error message from ERDDAP, not a table: {message}",
          head.replaceAll("\\s+", " "));
    }
    for (String start : List.of("<!doctype", "<html", "<?xml")) {
      if (head.regionMatches(true, 0, start, 0, start.length())) {
        throw source.error(
            "file_is_markup", "this is a web page or XML. Hepgrid reads CSV, GeoJSON and WKT.");
      }
    }
  }
}
