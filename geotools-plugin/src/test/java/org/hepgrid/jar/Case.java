package org.hepgrid.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hepgrid.cli.Main;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A process, and the command line that must give the same numbers. The process's inputs are made
 * from that line: each flag takes one value, and a word that names a file becomes a layer.
 */
record Case(String process, String commandLine) {
  /** The command prints 15 digits, and a position loses one or two in a change of system. */
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private static final Pattern HYPHEN = Pattern.compile("-(\\w)");

  /** The command's standard output, with file names taken from the folder. */
  static String command(String commandLine, Path folder) {
    String[] arguments =
        Arrays.stream(commandLine.split(" ", -1))
            .map(
                word -> Files.exists(folder.resolve(word)) ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(Main.run(arguments, new PrintWriter(out), new PrintWriter(err)))
        .as("%s: %s", commandLine, err)
        .isZero();
    return out.toString();
  }

  Table expected(Path folder) {
    return Tables.typed(Tables.parse(commandLine, command(commandLine, folder)));
  }

  Host.Call call(Path folder, boolean asFeatures) throws IOException {
    Map<String, Object> inputs = new HashMap<>();
    String name = "data";
    for (String word : Arrays.stream(commandLine.split(" ", -1)).skip(1).toList()) {
      if (word.startsWith("--")) {
        name =
            HYPHEN.matcher(word.substring(2)).replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
      } else if (!Files.exists(folder.resolve(word))) {
        inputs.put(name, word);
      } else if (asFeatures) {
        inputs.put(name, layer(Tables.typed(Tables.read(folder.resolve(word)).get(0))));
      } else {
        inputs.put(name + "Text", Files.readString(folder.resolve(word)));
      }
    }
    return new Host.Call(process, inputs);
  }

  /**
   * Compares the number of rows, and every numeric column of the command's table. Those that are
   * optional may be absent from the answer.
   */
  static List<String> differences(Table expected, Host.Answer answer, String... optional) {
    if (answer.error() != null) {
      return List.of(answer.error());
    }
    if (answer.rows().size() != expected.size()) {
      return List.of(answer.rows().size() + " rows, not " + expected.size());
    }
    List<String> differences = new ArrayList<>();
    int compared = 0;
    for (int column = 0; column < expected.columns().size(); column++) {
      String name = expected.columns().get(column);
      boolean excused =
          List.of(optional).contains(name)
              && answer.rows().stream().noneMatch(row -> row.containsKey(name));
      if (!excused && Number.class.isAssignableFrom(expected.type(column))) {
        for (int row = 0; row < expected.size(); row++, compared++) {
          Object actual = answer.rows().get(row).get(name);
          if (!agrees(expected.number(row, name), actual)) {
            differences.add(
                "row %d, %s: %s, not %s"
                    .formatted(row + 1, name, actual, expected.text(row, name)));
          }
        }
      }
    }
    return compared == 0 ? List.of("the command gave no number") : differences;
  }

  private static boolean agrees(double expected, Object actual) {
    return Double.isNaN(expected)
        ? actual == null
        : actual instanceof Number number
            && Math.abs(number.doubleValue() - expected) <= RELATIVE_TOLERANCE * Math.abs(expected);
  }

  /** Positions move from their columns into the geometry, so that its axis order matters. */
  private static Host.Layer layer(Table table) {
    boolean inDegrees = table.isLayer() || table.columns().contains("longitude");
    List<String> axes = inDegrees ? List.of("longitude", "latitude") : List.of("line", "station");
    boolean hasPoints = table.columns().containsAll(axes);
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    table.columns().forEach(name -> columns.put(name, table.type(table.columns().indexOf(name))));
    axes.forEach(columns::remove);
    List<List<Object>> rows = new ArrayList<>();
    List<Geometry> shapes = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      List<Object> values = new ArrayList<>();
      for (String name : columns.keySet()) {
        values.add(table.value(row, table.columns().indexOf(name)));
      }
      rows.add(values);
      shapes.add(hasPoints ? point(table, row, axes) : table.geometry(row));
    }
    String code = inDegrees ? "EPSG:4326" : hasPoints ? "CALCOFI:1" : null;
    return new Host.Layer(code, columns, rows, shapes);
  }

  private static Geometry point(Table table, int row, List<String> axes) {
    return new GeometryFactory()
        .createPoint(
            new Coordinate(table.number(row, axes.get(0)), table.number(row, axes.get(1))));
  }
}
