package org.hepgrid.engine.internal.source.joined;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;

/**
 * What a run wants of the tables.
 *
 * @param value what is averaged; empty if only the tows' positions are wanted
 * @param givesSpecies whether the user asked for a species, rather than a file's supplying one
 * @param missingCodes the user's codes for no value
 */
public record CatchRequest(
    String value,
    boolean givesSpecies,
    List<String> missingCodes,
    TowOptions tows,
    Journal journal) {
  /** The column of a table that holds the value, or the count that it is worked out from. */
  Optional<Field> valueIn(Table table) {
    Optional<Field> own = Field.find(table, value);
    return own.isPresent() || !isEggsOrLarvae()
        ? own
        : Field.find(table, value + "_10m2").or(() -> countIn(table));
  }

  /** The count of the eggs or larvae that are asked for. */
  Optional<Field> countIn(Table table) {
    return Field.find(table, countRole()).or(() -> Field.find(table, Role.COUNT));
  }

  Role countRole() {
    return value.equalsIgnoreCase("eggs") ? Role.EGG_COUNT : Role.LARVAE_COUNT;
  }

  boolean isEggsOrLarvae() {
    return value.equalsIgnoreCase("eggs") || value.equalsIgnoreCase("larvae");
  }

  /** Reads a column's numbers, with NaN for a blank or for one of the user's codes for none. */
  IntToDoubleFunction numbers(Field field) {
    return row -> isMissingCode(field, row) ? Double.NaN : field.numberOrNaN(row);
  }

  boolean isMissingCode(Field field, int row) {
    return !missingCodes.isEmpty()
        && (missingCodes.contains(field.code(row)) || missingCodes.contains(field.text(row)));
  }

  /** The columns of a table by which rows are picked or split into surveys. */
  List<Field> splitting(Table table) {
    return fields(table, Stream.concat(tows.by().stream(), tows.pickedColumns().stream()).toList());
  }

  /** Those of some columns that a table has. */
  static List<Field> fields(Table table, List<String> names) {
    return names.stream().flatMap(name -> Field.find(table, name).stream()).toList();
  }

  /** The columns that play some roles, where a table has them. */
  static List<Field> fields(Table table, Role... roles) {
    return Stream.of(roles).flatMap(role -> Field.find(table, role).stream()).toList();
  }

  /** A row's cells as identifiers. */
  static List<String> codes(List<Field> fields, int row) {
    return fields.stream().map(field -> field.code(row)).toList();
  }
}
