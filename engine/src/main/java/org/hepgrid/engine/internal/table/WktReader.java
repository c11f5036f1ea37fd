package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.FeatureTable.Feature;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads one or more geometries in well-known text, each perhaps after PostGIS's "SRID=n;". */
final class WktReader {
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:SRID=(\\d+); *)?((?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)"
              + "\\s*(?:ZM|Z|M)?\\s*)(?:(EMPTY)|(?=\\(\\s*(?:[-+−.\\d(]|[A-Z]{5,}[\\sZM]*\\()))");

  private WktReader() {}

  static boolean recognises(String trimmed) {
    return START.matcher(trimmed).lookingAt();
  }

  static Table read(String text, TextSource source) {
    List<Feature> features = new ArrayList<>();
    Matcher start = START.matcher(text);
    String crs = null;
    int line = 1;
    int counted = 0;
    long vertices = 0;
    int at = afterGap(text, 0);
    while (at < text.length()) {
      line += TextSource.lineEnds(text, counted, at);
      counted = at;
      if (!start.region(at, text.length()).lookingAt()) {
        String found = text.substring(at, Math.min(text.length(), at + 30));
        throw source.error(
            line,
            "wkt_expected",
            "expected WKT such as POLYGON ((...)), but found {found}.",
            CellText.quoted(found));
      }
      if (start.group(1) != null) {
        String named = "EPSG:" + start.group(1);
        if (crs != null && !crs.equals(named)) {
          throw source.error(
              line,
              "file_names_two_systems",
              "the file names two systems, {first} and {second}.",
              crs,
              named);
        }
        crs = named;
      }
      int end = start.group(3) != null ? start.end() : closing(text, start.end(), line, source);
      Geometry geometry = parse(text.substring(start.start(2), end), line, source);
      vertices += geometry.getNumPoints();
      Limit.VERTICES.check(vertices, source.name());
      features.add(new Feature(line, geometry, Map.of()));
      at = afterGap(text, end);
    }
    return FeatureTable.layer(source, features, crs, false);
  }

  private static int afterGap(String text, int from) {
    int at = from;
    while (at < text.length()
        && (CellText.isPadding(text.charAt(at)) || ",;\"".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return at;
  }

  private static int closing(String text, int opening, int line, TextSource source) {
    int depth = 0;
    for (int at = opening; at < text.length(); at++) {
      if (text.charAt(at) == '(' && ++depth > Limit.NESTING.most()) {
        throw Limit.NESTING.exceeded(source.at(line));
      }
      if (text.charAt(at) == ')' && --depth == 0) {
        return at + 1;
      }
    }
    throw source.error(line, "wkt_open_bracket", "a bracket is not closed. Is the file cut short?");
  }

  private static Geometry parse(String wkt, int line, TextSource source) {
    Geometry geometry;
    try {
      geometry = new WKTReader().read(wkt.replace('−', '-').replace((char) 0xA0, ' '));
    } catch (ParseException | IllegalArgumentException e) {
      String problem = String.valueOf(e.getMessage()).replaceAll(" \\(line \\d+\\)", "");
      throw source.error(
          line,
          "wkt_invalid",
          "the geometry that starts here is not valid WKT: {reason}.",
          problem);
    }
    for (Coordinate position : geometry.getCoordinates()) {
      if (!position.isValid()) {
        throw source.error(
            line,
            "wkt_coordinate_not_finite",
            "the geometry has a coordinate that is not a finite number.");
      }
    }
    return geometry;
  }
}
