package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Notice;
import org.hepgrid.stock.internal.synthesis.AgeGroups;

/**
 * One row of an input table.
 *
 * @param number its number in the run's account
 */
record InputRow(Table table, int row, int number) {
  int year() {
    return whole("year", 1000, 9999);
  }

  int quarter() {
    return whole("quarter", 1, AgeGroups.QUARTERS);
  }

  /** Whether the column exists and the cell is filled. */
  boolean has(String column) {
    return Field.find(table, column).filter(field -> !field.isMissing(row)).isPresent();
  }

  String code(String column) {
    return has(column) ? Field.require(table, column).code(row).toLowerCase(Locale.ROOT) : "";
  }

  double number(String column) {
    return Field.require(table, column).number(row);
  }

  double notNegative(String column, String what) {
    if (number(column) < 0) {
      throw error(
          column, Notice.of("synthesis_value_negative", "{quantity} cannot be negative.", what));
    }
    return number(column);
  }

  <T> T oneOf(String column, List<T> choices, Function<T, String> key) {
    Field.require(table, column);
    for (T choice : choices) {
      if (key.apply(choice).equals(code(column))) {
        return choice;
      }
    }
    String words = choices.stream().map(key).collect(Collectors.joining(", "));
    throw error(
        column,
        Notice.of(
            "synthesis_unknown_word", "'{value}' is not one of {choices}.", code(column), words));
  }

  /** Refuses a second row about the same thing. */
  void claim(Map<String, InputRow> claimed, String thing, String column) {
    InputRow first = claimed.putIfAbsent(thing, this);
    if (first != null) {
      throw error(
          column,
          Notice.of(
              "synthesis_row_repeated",
              "a second row for {subject}; the first is at {source}, {earlier}.",
              thing,
              first.table.name(),
              first.table.locate(first.row)));
    }
  }

  InputException error(String column, Notice problem) {
    return new InputException(problem.under(Field.require(table, column).where(row)));
  }

  private int whole(String column, int least, int most) {
    double value = number(column);
    if (value % 1 != 0 || value < least || value > most) {
      throw error(
          column,
          Notice.of(
              "synthesis_whole_number_needed",
              "a whole number from {least} to {most} is needed.",
              least,
              most));
    }
    return (int) value;
  }
}
