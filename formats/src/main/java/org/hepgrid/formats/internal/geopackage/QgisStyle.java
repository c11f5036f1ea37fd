package org.hepgrid.formats.internal.geopackage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.WritableLayer;

/** A layer's style in QML: dots for points, shades for cells, and an outline for a frame. */
final class QgisStyle {
  /** The columns that can shade cells, the best first. No name of the user's enters the style. */
  private static final List<String> SHADED = List.of("station_mean", "area_km2");

  /** Pale to dark, as red, green, blue and opacity. */
  private static final List<String> SHADES =
      List.of(
          "240,246,250,255",
          "190,215,232,255",
          "125,175,208,255",
          "62,126,178,255",
          "20,70,130,255");

  private static final String INK = "40,40,40,255";

  private QgisStyle() {}

  /** Empty for lines and mixed geometries, which are left to QGIS. */
  static Optional<String> of(WritableLayer layer) {
    String renderer;
    if (layer.geometryType().endsWith("Point")) {
      renderer =
          single(
              symbol(
                  0,
                  "marker",
                  "SimpleMarker",
                  Map.of(
                      "name",
                      "circle",
                      "color",
                      INK,
                      "outline_color",
                      "255,255,255,255",
                      "size",
                      "1.8")));
    } else if (layer.geometryType().endsWith("Polygon")) {
      renderer =
          graduated(layer.table())
              .orElse(
                  single(
                      symbol(
                          0,
                          "fill",
                          "SimpleFill",
                          Map.of("style", "no", "outline_color", INK, "outline_width", "0.4"))));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        "<qgis version=\"3.22.0\" styleCategories=\"Symbology\">" + renderer + "</qgis>");
  }

  private static String single(String symbol) {
    return "<renderer-v2 type=\"singleSymbol\"><symbols>" + symbol + "</symbols></renderer-v2>";
  }

  private static Optional<String> graduated(Table table) {
    for (String column : table.columns().contains("weight") ? SHADED : List.<String>of()) {
      int index = table.columns().indexOf(column);
      if (index >= 0 && table.type(index) == Double.class) {
        // Quantiles of the distinct values, since most catches are zero.
        double[] values =
            IntStream.range(0, table.size())
                .mapToDouble(row -> table.number(row, column))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        if (values.length > 0) {
          return Optional.of(graduated(column, values));
        }
      }
    }
    return Optional.empty();
  }

  private static String graduated(String column, double[] sorted) {
    StringBuilder ranges = new StringBuilder();
    StringBuilder symbols = new StringBuilder();
    int last = sorted.length - 1;
    int classes = Math.max(1, Math.min(SHADES.size(), last));
    for (int shade = 0; shade < classes; shade++) {
      double lower = sorted[last * shade / classes];
      double upper = sorted[last * (shade + 1) / classes];
      ranges.append(
          "<range lower=\"%s\" upper=\"%s\" symbol=\"%s\" label=\"%s to %s\" render=\"true\"/>"
              .formatted(lower, upper, shade, rounded(lower), rounded(upper)));
      symbols.append(
          symbol(
              shade,
              "fill",
              "SimpleFill",
              Map.of(
                  "color",
                  SHADES.get(shade),
                  "outline_color",
                  "120,120,120,255",
                  "outline_width",
                  "0.1")));
    }
    return "<renderer-v2 type=\"graduatedSymbol\" attr=\"%s\"><ranges>%s</ranges><symbols>%s</symbols></renderer-v2>"
        .formatted(column, ranges, symbols);
  }

  /** Older versions of QGIS read {@code prop} elements, and newer ones a map of options. */
  private static String symbol(int name, String type, String layerClass, Map<String, String> look) {
    StringBuilder options = new StringBuilder();
    StringBuilder props = new StringBuilder();
    new TreeMap<>(look)
        .forEach(
            (key, value) -> {
              options.append(
                  "<Option type=\"QString\" name=\"%s\" value=\"%s\"/>".formatted(key, value));
              props.append("<prop k=\"%s\" v=\"%s\"/>".formatted(key, value));
            });
    return "<symbol name=\"%s\" type=\"%s\"><layer class=\"%s\"><Option type=\"Map\">%s</Option>%s</layer></symbol>"
        .formatted(name, type, layerClass, options, props);
  }

  private static String rounded(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }
}
