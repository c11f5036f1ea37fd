package org.hepgrid.engine.internal.larvae;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.jspecify.annotations.Nullable;

/** The rows of a table of {@code name,item,value}, each of which must be asked for. */
final class NamedValues {
  private record Key(String name, String item) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && name.equals(that.name)
          && item.equalsIgnoreCase(that.item);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return item.isEmpty() ? name : name + " with item '" + item + "'";
    }
  }

  private final Table table;
  private final Field names;
  private final Field values;
  private final Map<Key, Integer> rows = new LinkedHashMap<>();
  private final BitSet read = new BitSet();

  NamedValues(Table table) {
    this.table = table;
    names = Field.require(table, "name");
    values = Field.require(table, "value");
    Field items = Field.require(table, "item");
    for (int row = 0; row < table.size(); row++) {
      Key key =
          new Key(
              names.text(row).toLowerCase(Locale.ROOT),
              items.isMissing(row) ? "" : items.code(row));
      Integer earlier = rows.putIfAbsent(key, row);
      if (earlier != null) {
        throw names.error(row, key + " is given at " + table.locate(earlier) + " too");
      }
    }
  }

  List<String> items(String name) {
    return rows.keySet().stream().filter(key -> key.name.equals(name)).map(Key::item).toList();
  }

  String onlyItem(String name) {
    List<String> items = items(name);
    if (items.size() != 1 || items.get(0).isEmpty()) {
      throw new InputException(
          table.name() + " needs one row " + name + ", with its text in the column item.");
    }
    read.set(row(name, items.get(0)));
    return items.get(0);
  }

  double positive(String name, String item) {
    double value = number(name, item);
    if (value <= 0) {
      throw error(name, item, name + " must be above 0");
    }
    return value;
  }

  double notNegative(String name) {
    double value = number(name, "");
    if (value < 0) {
      throw error(name, "", name + " cannot be negative");
    }
    return value;
  }

  boolean isOne(String name, String item) {
    double value = number(name, item);
    if (value != 0 && value != 1) {
      throw error(name, item, name + " is 1 or 0");
    }
    return value == 1;
  }

  InputException error(String name, String item, String problem) {
    return values.error(row(name, item), problem);
  }

  /** A row that nobody asked for is a slip, and the user's figure in it would be lost. */
  void requireAllRead() {
    rows.forEach(
        (key, row) -> {
          if (!read.get(row)) {
            throw names.error(row, "there is no constant " + key);
          }
        });
  }

  private double number(String name, String item) {
    int row = row(name, item);
    read.set(row);
    return values.number(row);
  }

  private int row(String name, String item) {
    Integer row = rows.get(new Key(name, item));
    if (row == null) {
      throw new InputException(
          table.name()
              + " has no row "
              + new Key(name, item)
              + ". 'hepgrid constants' prints a whole file.");
    }
    return row;
  }
}
