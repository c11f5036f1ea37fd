package org.hepgrid.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;

/**
 * Compares the table of a recorded output with a new one, cell by cell, in the old one's columns.
 */
final class TableChanges {
  private static final int LONGEST_SHOWN = 80;
  // Their words may hold digits, but no result.
  private static final Set<String> REMARKS = Set.of("flags", "plan");

  private final Table before;
  private final Table after;
  private final List<String> ofNumbers = new ArrayList<>();
  private final List<String> ofText = new ArrayList<>();

  private TableChanges(Table before, Table after) {
    this.before = before;
    this.after = after;
  }

  /** The findings, a sentence to a line. */
  static String describe(Table before, Table after) {
    if (before.size() != after.size()) {
      return String.format(
          Locale.ROOT,
          "Values in its table differ: it has %,d rows, and had %,d.",
          after.size(),
          before.size());
    }
    return new TableChanges(before, after).describe();
  }

  private String describe() {
    before.columns().forEach(this::compare);
    compareGeometries();
    List<String> added =
        after.columns().stream().filter(name -> !before.columns().contains(name)).toList();
    List<String> lines = new ArrayList<>();
    lines.add(
        ofNumbers.isEmpty()
            ? "Every number in the recorded output's table came out again."
            : "Values in its table differ: "
                + String.join("; ", ofNumbers)
                + ". Its other numbers came out again.");
    if (!ofText.isEmpty()) {
      lines.add("Text differs: " + String.join("; ", ofText) + ".");
    }
    if (!added.isEmpty()) {
      lines.add("New columns: " + String.join(", ", added) + ".");
    }
    return String.join("\n", lines);
  }

  private void compare(String column) {
    if (!after.columns().contains(column)) {
      ofNumbers.add(column + " is gone");
      return;
    }
    int[] rows = rowsWhere(row -> !before.text(row, column).equals(after.text(row, column)));
    if (rows.length == 0) {
      return;
    }
    boolean holdsNumbers =
        Arrays.stream(rows)
            .anyMatch(
                row -> hasDigit(before.text(row, column)) || hasDigit(after.text(row, column)));
    (holdsNumbers && !REMARKS.contains(column) ? ofNumbers : ofText)
        .add(
            "%s in %s (row %s was '%s', and is '%s')"
                .formatted(
                    column,
                    share(rows),
                    rows[0] + 1,
                    shown(before.text(rows[0], column)),
                    shown(after.text(rows[0], column))));
  }

  private void compareGeometries() {
    int[] rows = rowsWhere(row -> !Objects.equals(before.geometry(row), after.geometry(row)));
    if (rows.length > 0) {
      ofNumbers.add("the geometry in " + share(rows));
    }
  }

  private int[] rowsWhere(IntPredicate differs) {
    return IntStream.range(0, before.size()).filter(differs).toArray();
  }

  private String share(int[] rows) {
    return String.format(Locale.ROOT, "%,d of %,d rows", rows.length, before.size());
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static String shown(String text) {
    return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
  }
}
