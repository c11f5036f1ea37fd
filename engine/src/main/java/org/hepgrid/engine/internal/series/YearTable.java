package org.hepgrid.engine.internal.series;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** A table with one row a year. A message about a cell names its year as well as its place. */
public final class YearTable {
  private final Table table;
  private final SortedMap<Integer, Integer> rowOfYear = new TreeMap<>();

  /** Takes every row. */
  public YearTable(Table table) {
    this(table, IntStream.range(0, table.size()).boxed().toList());
  }

  /** Takes these rows, of which there must be some, and no two of one year. */
  public YearTable(Table table, List<Integer> rows) {
    this.table = table;
    Field years = Field.require(table, Role.YEAR);
    if (rows.isEmpty()) {
      throw new InputException(table.name() + " has no rows to use.");
    }
    for (int row : rows) {
      int year = SeriesRow.year(years, row);
      Integer earlier = rowOfYear.put(year, row);
      if (earlier != null) {
        throw years.error(
            row, year + " is also on " + table.locate(earlier) + "; one row a year is needed.");
      }
    }
  }

  /** A row's flags, with {@code simulated} if a column of that name says so. */
  public static Set<String> flagsOfRow(Table table, int row) {
    Set<String> flags = new LinkedHashSet<>();
    if (Field.find(table, Role.SIMULATED)
        .filter(field -> NetTables.isYes(field, row))
        .isPresent()) {
      flags.add(Flag.SIMULATED.code());
    }
    String cell = Field.find(table, "flags").map(field -> field.text(row)).orElse("");
    Pattern.compile("\\W+")
        .splitAsStream(cell.toLowerCase(Locale.ROOT))
        .filter(code -> !code.isEmpty())
        .forEach(flags::add);
    return flags;
  }

  /** Whether any row of a table is marked as simulated. */
  public static boolean isSimulated(Table table) {
    return IntStream.range(0, table.size())
        .anyMatch(row -> flagsOfRow(table, row).contains(Flag.SIMULATED.code()));
  }

  /** The table itself. */
  public Table table() {
    return table;
  }

  /** The years, in order. */
  public List<Integer> years() {
    return List.copyOf(rowOfYear.keySet());
  }

  /** Whether a year has a row. */
  public boolean has(int year) {
    return rowOfYear.containsKey(year);
  }

  /** The row of a year that has one. */
  public int row(int year) {
    return Objects.requireNonNull(rowOfYear.get(year));
  }

  /** A year's flags, in a set that the caller may add to. */
  public Set<String> flags(int year) {
    return flagsOfRow(table, row(year));
  }

  /** A year's value in a column that must exist; NaN if the cell is empty. */
  public double number(int year, String column) {
    Field field = Field.require(table, column);
    try {
      return field.numberOrNaN(row(year));
    } catch (InputException e) {
      throw new InputException("Year " + year + ": " + e.getMessage(), e);
    }
  }

  /** As {@link #number}, for a value that cannot be negative. */
  public double amount(int year, String column) {
    double value = number(year, column);
    if (value < 0) {
      throw error(year, column, "it cannot be negative");
    }
    return value;
  }

  /** An error about a year's cell, for the caller to throw. */
  public InputException error(int year, String column, String problem) {
    Field field = Field.require(table, column);
    return field.error(
        row(year), year + " has " + field.text(row(year)) + ", but " + problem + ".");
  }
}
