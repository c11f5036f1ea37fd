package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Location;

/** Finds the one row of a table that has a key. */
final class KeyIndex {
  private final Map<List<String>, Integer> rowOfKey = new HashMap<>();
  private final Map<List<String>, Integer> rowOfLooseKey = new HashMap<>();

  /** Refuses a key that two rows have. A row with a blank key is never found. */
  KeyIndex(Table table, List<Field> keys) {
    for (int row = 0; row < table.size(); row++) {
      List<String> key = spelt(keys, row);
      if (key.stream().allMatch(String::isEmpty)) {
        continue;
      }
      Integer earlier = rowOfKey.putIfAbsent(key, row);
      if (earlier != null) {
        throw new InputException(
            "key_repeated",
            "{where} has the same {columns} as {earlier} ({key}), so the tables cannot be joined. Remove one of the rows, or give both tables a column that tells them apart. {hint}",
            new Location(table.name(), table.locate(row), ""),
            keys.stream().map(Field::name).toList(),
            table.locate(earlier),
            key,
            Role.mappingHint(Role.TOW_ID));
      }
      rowOfLooseKey.merge(loose(keys, row), row, (first, second) -> NO_ROW);
    }
  }

  /** Whether no two rows have one key. */
  static boolean isUnique(Table table, List<Field> keys) {
    Set<List<String>> seen = new HashSet<>();
    return IntStream.range(0, table.size()).allMatch(row -> seen.add(spelt(keys, row)));
  }

  /** The row whose key is that of another table's row, or else {@code NO_ROW}. */
  int find(List<Field> keys, int row) {
    Integer exact = rowOfKey.get(spelt(keys, row));
    return exact != null ? exact : rowOfLooseKey.getOrDefault(loose(keys, row), NO_ROW);
  }

  // NA is a ship's code, which only code() keeps; 1.1 and 1.10 are two keys, as only text() shows.
  private static List<String> spelt(List<Field> keys, int row) {
    return keys.stream()
        .map(key -> key.text(row).isEmpty() ? key.code(row) : key.text(row))
        .toList();
  }

  /** A spreadsheet turns 007 into 7, and people vary the letter case. */
  private static List<String> loose(List<Field> keys, int row) {
    return keys.stream()
        .map(
            key -> {
              String code = key.code(row).toUpperCase(Locale.ROOT);
              int from = 0;
              while (from < code.length() - 1 && code.charAt(from) == '0') {
                from++;
              }
              return code.substring(from);
            })
        .toList();
  }
}
