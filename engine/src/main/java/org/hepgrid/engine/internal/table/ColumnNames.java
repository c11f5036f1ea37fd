package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;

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
            "%s: the columns %s and %s could both be %s. Rename one, or choose with --column."
                .formatted(
                    table.name(),
                    CellText.quoted(columns.get(first)),
                    CellText.quoted(columns.get(last)),
                    name));
      }
      return first;
    }
    return ABSENT;
  }

  static InputException missing(Table table, Role role) {
    return new InputException(missing(table, role.names()).getMessage() + " " + Role.hint(role));
  }

  static InputException missing(Table table, List<String> names) {
    List<String> columns = table.columns();
    String listed = String.join(", ", columns.subList(0, Math.min(columns.size(), MOST_LISTED)));
    return new InputException(
        table.name()
            + " has no column "
            + names.get(0)
            + (names.size() > 1
                ? " (or " + String.join(", ", names.subList(1, Math.min(names.size(), 4))) + ")"
                : "")
            + (columns.isEmpty() ? ", nor any other" : ". Its columns are: " + listed)
            + (columns.size() > MOST_LISTED ? " and more." : "."));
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
