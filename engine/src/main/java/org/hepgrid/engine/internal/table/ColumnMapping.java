package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.DateSpellings.Order;

/** What the user has said of a table: which column plays which role, and the order of its dates. */
public final class ColumnMapping {
  static final ColumnMapping NONE = new ColumnMapping(Map.of(), Order.UNKNOWN);

  // A two-digit year needs the option too, even beside the name of a month.
  private static final Pattern DATE_OF_OPEN_ORDER =
      Pattern.compile(
          "\\W*(\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{2}|(\\d{1,2}\\W*\\p{L}{3,9}|\\p{L}{3,9}\\W+\\d{1,2})\\W*\\d\\d(?!\\d))");

  // A column's name may hold a comma.
  private static final Pattern BETWEEN_MAPPINGS = Pattern.compile(",(?=[\\w -]+=)");

  private final Map<Role, Integer> columnOfRole;
  private final Order dateOrder;

  private ColumnMapping(Map<Role, Integer> columnOfRole, Order dateOrder) {
    this.columnOfRole = columnOfRole;
    this.dateOrder = dateOrder;
  }

  /**
   * The tables as {@link Field} should read them. A mapping holds in each table that has its
   * column. The first table gets a notice of each option for text that no input could heed.
   *
   * @throws InputException if a role is unknown, or no table has the column
   */
  public static List<Table> apply(List<Table> data, Settings settings) {
    List<Table> tables = IdleReadingOptions.noticedOn(data, settings);
    String mappings = settings.text(Option.COLUMN).orElse("");
    String orderText = settings.text(Option.DATE_ORDER).orElse("");
    if (mappings.isEmpty() && orderText.isEmpty()) {
      return tables;
    }
    Order order =
        switch (orderText) {
          case "dmy" -> Order.DAY_FIRST;
          case "mdy" -> Order.MONTH_FIRST;
          default -> Order.UNKNOWN;
        };
    List<Map<Role, Integer>> roles = new ArrayList<>();
    tables.forEach(table -> roles.add(new EnumMap<>(Role.class)));
    if (!mappings.isEmpty()) {
      for (String mapping : BETWEEN_MAPPINGS.split(mappings, -1)) {
        map(mapping, tables, roles);
      }
    }
    List<Table> views = new ArrayList<>();
    for (int k = 0; k < tables.size(); k++) {
      views.add(AnnotatedTable.withMapping(tables.get(k), new ColumnMapping(roles.get(k), order)));
    }
    return views;
  }

  /** Whether any cell holds a date in which day and month could change places. */
  public static boolean hasDateOfOpenOrder(List<Table> tables) {
    for (Table table : tables) {
      for (int column = 0; column < table.columns().size(); column++) {
        for (int row = 0; table.type(column) == String.class && row < table.size(); row++) {
          if (table.value(row, column) instanceof String cell
              && DATE_OF_OPEN_ORDER.matcher(cell).lookingAt()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static void map(String mapping, List<Table> tables, List<Map<Role, Integer>> roles) {
    String[] sides = mapping.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new InputException(
          "column_mapping_form",
          "{@column} takes ROLE=NAME,..., not {given}.",
          CellText.quoted(mapping));
    }
    Role role = Role.named(sides[0].strip());
    String name = sides[1].strip();
    boolean found = false;
    for (int k = 0; k < tables.size(); k++) {
      int column = ColumnNames.indexOf(tables.get(k), List.of(name));
      if (column == ColumnNames.ABSENT) {
        continue;
      }
      found = true;
      if (roles.get(k).containsValue(column) || roles.get(k).put(role, column) != null) {
        throw new InputException(
            "column_mapped_twice",
            "{@column} {mapping}: in {table}, that role or that column is mapped already.",
            mapping,
            ColumnNames.location(tables.get(k)));
      }
    }
    if (!found) {
      throw tables.size() == 1
          ? ColumnNames.missing(tables.get(0), List.of(name))
          : new InputException(
              "mapped_column_absent",
              "{@column}: no table has a column {name}.",
              CellText.quoted(name));
    }
  }

  Order dateOrder() {
    return dateOrder;
  }

  /** The mapped column, or else the one with a usual name that has not been given another role. */
  int column(Table table, Role role) {
    return column(table, role, List.of());
  }

  int column(Table table, Role role, Collection<Integer> setAside) {
    Integer mapped = columnOfRole.get(role);
    if (mapped != null) {
      return mapped;
    }
    List<Integer> taken = new ArrayList<>(setAside);
    taken.addAll(columnOfRole.values());
    return ColumnNames.indexOf(table, role.names(), taken);
  }

  /** The name that the user gave a role, if any, and then its usual names. */
  static List<String> namesOf(Role role, Settings settings) {
    List<String> names = new ArrayList<>();
    for (String mapping : BETWEEN_MAPPINGS.split(settings.text(Option.COLUMN).orElse(""), -1)) {
      String[] sides = mapping.split("=", 2);
      if (sides.length == 2
          && role.names().stream()
              .map(ColumnNames::key)
              .anyMatch(ColumnNames.key(sides[0])::equals)) {
        names.add(sides[1].strip());
      }
    }
    names.addAll(role.names());
    return names;
  }
}
