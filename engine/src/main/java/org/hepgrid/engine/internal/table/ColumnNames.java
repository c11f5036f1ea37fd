package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** Finds columns by name, as people spell them. */
final class ColumnNames {
  static final int ABSENT = -1;
  private static final int MOST_LISTED = 40;

  private ColumnNames() {}

  /**
   * The column that has the earliest of the names, exactly or else loosely.
   *
   * @throws InputException if two columns match equally well
   */
  static int indexOf(Table table, List<String> names) {
    return indexOf(table, names, List.of());
  }

  /** As {@link #indexOf(Table, List)}, among the columns that are not taken. */
  static int indexOf(Table table, List<String> names, Collection<Integer> taken) {
    List<String> columns = table.columns();
    List<String> keys = new ArrayList<>();
    for (String column : columns) {
      keys.add(taken.contains(keys.size()) ? "" : key(column));
    }
    for (String name : names) {
      int exact = columns.indexOf(name);
      if (exact != ABSENT && !taken.contains(exact)) {
        return exact;
      }
      String key = key(name);
      int first = key.isEmpty() ? ABSENT : keys.indexOf(key);
      if (first == ABSENT) {
        continue;
      }
      int last = keys.lastIndexOf(key);
      if (last != first) {
        throw new InputException(
            Notice.of(
                    "columns_alike",
                    "the columns {first} and {second} could both be {name}. Rename one, or choose with {@column}.",
                    CellText.quoted(columns.get(first)),
                    CellText.quoted(columns.get(last)),
                    name)
                .under(location(table)));
      }
      return first;
    }
    return ABSENT;
  }

  static InputException missing(Table table, Role role) {
    return new InputException(
        "role_column_absent",
        "{table} has no column {names}{others} {hint}",
        location(table),
        firstOf(role.names()),
        columnsOf(table),
        Role.mappingHint(role));
  }

  static InputException missing(Table table, List<String> names) {
    return new InputException(
        "named_column_absent",
        "{table} has no column {names}{others}",
        location(table),
        firstOf(names),
        columnsOf(table));
  }

  static Location location(Table table) {
    return new Location(table.name(), "", "");
  }

  private static String firstOf(List<String> names) {
    List<String> others = names.subList(1, Math.min(names.size(), 4));
    return names.get(0) + (others.isEmpty() ? "" : " (or " + String.join(", ", others) + ")");
  }

  private static String columnsOf(Table table) {
    List<String> columns = table.columns();
    String listed = String.join(", ", columns.subList(0, Math.min(columns.size(), MOST_LISTED)));
    return (columns.isEmpty() ? ", nor any other" : ". Its columns are: " + listed)
        + (columns.size() > MOST_LISTED ? " and more." : ".");
  }

  /** The letters and digits outside brackets, in lower case. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if (depth <= 0 && Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }
}
