package org.hepgrid.eggs.internal.larvae;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Notice;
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

  private final String file;
  private final Map<Key, ConstantRow> rows = new LinkedHashMap<>();
  private final Set<Key> read = new HashSet<>();

  NamedValues(String file, List<ConstantRow> given) {
    this.file = file;
    for (ConstantRow row : given) {
      Key key = new Key(row.name().toLowerCase(Locale.ROOT), row.item());
      ConstantRow earlier = rows.putIfAbsent(key, row);
      if (earlier != null) {
        throw new DataException(
            "constant_twice",
            "{where}: {constant} is given at {earlier} too",
            row.nameAt(),
            key.toString(),
            earlier.nameAt().row());
      }
    }
  }

  List<String> items(String name) {
    return rows.keySet().stream().filter(key -> key.name.equals(name)).map(Key::item).toList();
  }

  String onlyItem(String name) {
    List<String> items = items(name);
    if (items.size() != 1 || items.get(0).isEmpty()) {
      throw new DataException(
          "constant_text_needed",
          "{file} needs one row {constant}, with its text in the column item.",
          file,
          name);
    }
    read.add(new Key(name, items.get(0)));
    return items.get(0);
  }

  double positive(String name, String item) {
    double value = number(name, item);
    if (value <= 0) {
      throw error(name, item, "constant_not_positive", "{constant} must be above 0", name);
    }
    return value;
  }

  double notNegative(String name) {
    double value = number(name, "");
    if (value < 0) {
      throw error(name, "", "constant_negative", "{constant} cannot be negative", name);
    }
    return value;
  }

  boolean isOne(String name, String item) {
    double value = number(name, item);
    if (value != 0 && value != 1) {
      throw error(name, item, "constant_not_switch", "{constant} is 1 or 0", name);
    }
    return value == 1;
  }

  DataException error(String name, String item, String code, String template, Object... facts) {
    return new DataException(Notice.of(code, template, facts).under(row(name, item).valueAt()));
  }

  /** A row that nobody asked for is a slip, and the user's figure in it would be lost. */
  void requireAllRead() {
    rows.forEach(
        (key, row) -> {
          if (!read.contains(key)) {
            throw new DataException(
                "constant_unknown",
                "{where}: there is no constant {constant}",
                row.nameAt(),
                key.toString());
          }
        });
  }

  private double number(String name, String item) {
    read.add(new Key(name, item));
    return row(name, item).value().getAsDouble();
  }

  private ConstantRow row(String name, String item) {
    ConstantRow row = rows.get(new Key(name, item));
    if (row == null) {
      throw new DataException(
          "constant_missing",
          "{file} has no row {constant}. 'hepgrid constants' prints a whole file.",
          file,
          new Key(name, item).toString());
    }
    return row;
  }
}
