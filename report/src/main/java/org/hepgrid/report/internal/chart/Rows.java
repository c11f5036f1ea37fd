package org.hepgrid.report.internal.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;

/** Some rows of a table, read by column. */
record Rows(Table table, List<Integer> indices) {

  static Rows of(Table table) {
    return new Rows(table, IntStream.range(0, table.size()).boxed().toList());
  }

  double[] numbers(String column) {
    return indices.stream().mapToDouble(row -> table.number(row, column)).toArray();
  }

  /** The rows whose cell has this text. */
  Rows where(String column, String text) {
    return new Rows(
        table, indices.stream().filter(row -> table.text(row, column).equals(text)).toList());
  }

  /** The rows for each text of a column, in order of appearance. */
  Map<String, Rows> by(String column) {
    return indices.stream()
        .collect(
            Collectors.groupingBy(
                row -> table.text(row, column),
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), own -> new Rows(table, own))));
  }

  /** The rows whose column of flags has this word. */
  Rows flagged(String flag) {
    return new Rows(
        table,
        indices.stream()
            .filter(row -> List.of(table.text(row, "flags").split(";", -1)).contains(flag))
            .toList());
  }

  boolean isSimulated() {
    return table.columns().contains("flags") && !flagged("simulated").isEmpty();
  }

  boolean isEmpty() {
    return indices.isEmpty();
  }
}
