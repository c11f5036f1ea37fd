package org.hepgrid.geoserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hepgrid.cli.Main;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.locationtech.jts.geom.Geometry;

/** The command, whose answers the server's must equal. */
final class Command {
  private static final double RELATIVE = 1e-9;
  // A shapefile's numbers have 15 decimals, and a difference of two estimates has fewer that count.
  private static final double ABSOLUTE = 1e-11;
  // GeoServer writes GML's coordinates with six decimals.
  private static final double DEGREES = 1e-6;

  private Command() {}

  static void run(String... arguments) {
    StringWriter messages = new StringWriter();
    assertThat(Main.run(arguments, new PrintWriter(messages), new PrintWriter(messages)))
        .as(messages.toString())
        .isZero();
  }

  /** The result, with its geometries if it has any. */
  static Table result(Server server, Object... arguments) throws Exception {
    Path out = server.scratch().resolve("result.geojson");
    List<String> all = new ArrayList<>();
    List.of(arguments).forEach(argument -> all.add(argument.toString()));
    all.addAll(List.of("--out", out.toString()));
    run(all.toArray(String[]::new));
    return Tables.typed(Tables.parse("the command's result", Files.readString(out)));
  }

  static void assertSameCells(Table actual, Table expected) {
    assertSameCells(actual, expected, UnaryOperator.identity());
  }

  /** Every cell of the command's table must be in the server's, in the column that is named. */
  static void assertSameCells(Table actual, Table expected, UnaryOperator<String> nameOnServer) {
    assertThat(actual.size()).as("rows").isEqualTo(expected.size()).isPositive();
    for (int column = 0; column < expected.columns().size(); column++) {
      String name = nameOnServer.apply(expected.columns().get(column));
      for (int row = 0; row < expected.size(); row++) {
        Object cell = expected.value(row, column);
        // GML leaves out a column that is empty throughout.
        String text = actual.columns().contains(name) ? actual.text(row, name) : "";
        if (cell instanceof Number number) {
          double value = number.doubleValue();
          assertThat(text).as("%s, row %d", name, row).isNotEmpty();
          assertThat(Double.parseDouble(text))
              .as("%s, row %d", name, row)
              .isCloseTo(value, within(ABSOLUTE + RELATIVE * Math.abs(value)));
        } else {
          assertThat(text).as("%s, row %d", name, row).isEqualTo(cell == null ? "" : "" + cell);
        }
      }
    }
  }

  static void assertSameGeometries(Table actual, Table expected) {
    for (int row = 0; row < expected.size(); row++) {
      Geometry shape = expected.geometry(row);
      Geometry served = actual.geometry(row);
      assertThat(served.getCentroid().distance(shape.getCentroid())).isLessThan(10 * DEGREES);
      assertThat(served.getArea()).isCloseTo(shape.getArea(), within(DEGREES * shape.getLength()));
    }
  }
}
