package org.hepgrid.engine.internal.command.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.notice.internal.Journal;
import org.jspecify.annotations.Nullable;

/** An input's columns, carried into a result ahead of the new ones. */
public final class InputColumns {
  private InputColumns() {}

  /** Starts the result. An input column with the name of a new one is kept under another. */
  public static TableBuilder columns(Table input, List<String> newColumns, Journal journal) {
    Set<String> taken = new HashSet<>(newColumns);
    input.columns().forEach(column -> taken.add(column.toLowerCase(Locale.ROOT)));
    TableBuilder result = new TableBuilder(input.name());
    for (int column = 0; column < input.columns().size(); column++) {
      String name = input.columns().get(column);
      if (newColumns.contains(name.toLowerCase(Locale.ROOT))) {
        String renamed = "input_" + name;
        while (!taken.add(renamed.toLowerCase(Locale.ROOT))) {
          renamed = "input_" + renamed;
        }
        journal.notice(
            "column_renamed",
            "{table}: its own column {column} is kept as {name}.",
            input.name(),
            name,
            renamed);
        name = renamed;
      }
      result.columns(input.type(column), name);
    }
    return result;
  }

  /** Starts a row of the result. */
  public static List<@Nullable Object> cells(Table input, int row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int column = 0; column < input.columns().size(); column++) {
      cells.add(input.value(row, column));
    }
    return cells;
  }
}
