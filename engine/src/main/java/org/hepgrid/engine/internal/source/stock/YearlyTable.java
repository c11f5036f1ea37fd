package org.hepgrid.engine.internal.source.stock;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

/** A table with one row a year. A message about a cell names its year as well as its place. */
final class YearlyTable {
  final Table table;
  private final SortedMap<Integer, Integer> rowOfYear = new TreeMap<>();

  YearlyTable(Table table) {
    this(table, IntStream.range(0, table.size()).boxed().toList());
  }

  /** Takes these rows, of which there must be some, and no two of one year. */
  YearlyTable(Table table, List<Integer> rows) {
    this.table = table;
    Field years = Field.require(table, Role.YEAR);
    if (rows.isEmpty()) {
      throw new InputException("yearly_table_empty", "{source} has no rows to use.", table.name());
    }
    for (int row : rows) {
      int year = year(years, row);
      Integer earlier = rowOfYear.put(year, row);
      if (earlier != null) {
        throw years.error(
            row,
            "yearly_year_repeated",
            "{year} is also on {earlier}; one row a year is needed.",
            year,
            table.locate(earlier));
      }
    }
  }

  /** A cell that must hold a year. */
  static int year(Field years, int row) {
    if (years.isMissing(row)) {
      throw years.error(
          row,
          "yearly_year_missing",
          "the year is missing; for plain points, give index {@by} year, and for staged eggs, give their table a column year");
    }
    double year = years.number(row);
    if (year % 1 != 0 || year < 1 || year > 9999) {
      throw years.error(row, "yearly_not_a_year", "{value} is not a year", years.text(row));
    }
    return (int) year;
  }

  /** Reads something of a year, so that any fault in it names the year. */
  static <T> T inYear(int year, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw new InputException(e.notice().under("Year " + year), e);
    }
  }

  List<Integer> years() {
    return List.copyOf(rowOfYear.keySet());
  }

  boolean has(int year) {
    return rowOfYear.containsKey(year);
  }

  int row(int year) {
    return Objects.requireNonNull(rowOfYear.get(year));
  }

  /** A year's flags, in a set that the caller may add to. */
  Set<String> flags(int year) {
    return RowFlags.of(table, row(year));
  }

  /** A year's value in a column that must exist; NaN if the cell is empty. */
  double number(int year, String column) {
    Field field = Field.require(table, column);
    return inYear(year, () -> field.numberOrNaN(row(year)));
  }

  /** As {@link #number}, for a value that cannot be negative. */
  double amount(int year, String column) {
    double value = number(year, column);
    if (value < 0) {
      Field field = Field.require(table, column);
      throw field.error(
          row(year),
          "yearly_amount_negative",
          "{year} has {value}, but it cannot be negative.",
          year,
          field.text(row(year)));
    }
    return value;
  }
}
