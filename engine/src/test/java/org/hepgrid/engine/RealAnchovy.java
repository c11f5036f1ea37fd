package org.hepgrid.engine;

import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.PATTERN;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hepgrid.testing.Shared;

/** CalCOFI's anchovy files in the shared folder, and ways to cut them. */
final class RealAnchovy {
  private static List<Table> tables;
  private static Table nets;

  private RealAnchovy() {}

  static synchronized List<Table> tables() {
    Path folder = Shared.folder().resolve("calcofi/anchovy");
    if (tables == null) {
      tables = Tables.read(folder);
    }
    return tables;
  }

  /** The core stations' nets as a prepared layer. */
  static synchronized Table nets() {
    List<Table> raw = tables();
    if (nets == null) {
      nets = Analysis.PREPARE.run(raw, settings(PATTERN, "core")).table();
    }
    return nets;
  }

  static String surveyOf(Table table, int row) {
    return table.text(row, "year") + "-" + table.text(row, "season");
  }

  static Map<String, Integer> rowsBySurvey(Table table) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    IntStream.range(0, table.size()).forEach(row -> rows.put(surveyOf(table, row), row));
    return rows;
  }

  /** Some of the nets, with their counts multiplied. */
  static List<Table> changed(IntPredicate kept, IntToDoubleFunction factorOfRow) {
    Table all = nets();
    TableBuilder table = new TableBuilder("nets");
    IntStream.range(0, all.columns().size())
        .forEach(column -> table.columns(all.type(column), all.columns().get(column)));
    IntStream.range(0, all.size())
        .filter(kept)
        .forEach(
            row -> {
              List<Object> cells = new ArrayList<>();
              for (int column = 0; column < all.columns().size(); column++) {
                Object cell = all.value(row, column);
                cells.add(
                    all.columns().get(column).endsWith("_count") && cell instanceof Double count
                        ? (Object) (count * factorOfRow.applyAsDouble(row))
                        : cell);
              }
              table.row(cells);
            });
    return List.of(table.build());
  }
}
