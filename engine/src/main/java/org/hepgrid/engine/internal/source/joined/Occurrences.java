package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;
import static org.hepgrid.engine.internal.table.ComposedTable.looseName;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.ComposedTable.Column;
import org.hepgrid.engine.internal.table.Field;

/** The quantities of Darwin Core's occurrences, with a zero for each record of absence. */
final class Occurrences {
  private static final Set<String> ABSENT = Set.of("absent", "notdetected");

  private Occurrences() {}

  static Table of(Table occurrences, CatchRequest request) {
    if (request.value().isEmpty()) {
      return occurrences;
    }
    Table table = byQuantityType(occurrences, request);
    Field value = request.valueIn(table).orElse(null);
    if (value == null) {
      return table;
    }
    Optional<Field> status = Field.find(table, "occurrenceStatus");
    IntToDoubleFunction numbers = request.numbers(value);
    IntPredicate isWanted =
        Species.rowsOf(table, Species.allAsked(table, true, request.tows(), request.journal()));
    BitSet absences = new BitSet();
    BitSet uncounted = new BitSet();
    for (int row = 0; row < table.size(); row++) {
      double number = numbers.applyAsDouble(row);
      if (status.isEmpty() || !ABSENT.contains(looseName(status.get().text(row)))) {
        uncounted.set(row, Double.isNaN(number) && isWanted.test(row));
      } else if (number > 0 && isWanted.test(row)) {
        throw status
            .get()
            .error(
                row,
                "absent_with_catch",
                "the species is absent, but its {column} is {text}",
                value.name(),
                value.text(row));
      } else {
        absences.set(row, Double.isNaN(number));
      }
    }
    CatchJoin.flagUncounted(table, value, uncounted, request.journal());
    if (absences.isEmpty()) {
      return table;
    }
    request
        .journal()
        .notice(
            "absences_are_zeros",
            "{table}: {count:,d} records of absence are zeros.",
            table.name(),
            absences.cardinality());
    ComposedTable whole = ComposedTable.of(table);
    List<Column> columns = new ArrayList<>(whole.parts());
    columns.set(
        value.index(),
        columns.get(value.index()).withNumbers(row -> absences.get(row) ? 0 : Double.NaN));
    return whole.withColumns(columns).table();
  }

  /** Quantities of different types must not be averaged, so a type may be asked for as a column. */
  private static Table byQuantityType(Table table, CatchRequest request) {
    Field quantity = Field.find(table, "organismQuantity").orElse(null);
    Field type = Field.find(table, "organismQuantityType").orElse(null);
    if (quantity == null || type == null) {
      return table;
    }
    IntPredicate isWanted =
        Species.rowsOf(table, Species.allAsked(table, true, request.tows(), request.journal()));
    Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    IntStream.range(0, table.size())
        .filter(row -> isWanted.test(row) && !quantity.isMissing(row) && !type.isMissing(row))
        .forEach(row -> types.add(type.text(row)));
    Optional<Field> value = request.valueIn(table);
    if (value.isPresent()) {
      if (value.get().index() == quantity.index() && types.size() > 1) {
        throw new InputException(
            "quantity_of_several_types",
            "{table} has {column} of several types: {types}. Give {@value} one of them.",
            table.name(),
            quantity.name(),
            types);
      }
      if (value.get().index() == quantity.index() && !types.isEmpty()) {
        request
            .journal()
            .notice(
                "quantity_type",
                "{table}: {column} is in {type}.",
                table.name(),
                quantity.name(),
                types);
      }
      return table;
    }
    String wanted =
        types.contains(request.value()) || !request.isEggsOrLarvae()
            ? request.value()
            : "individuals";
    if (!types.contains(wanted)) {
      return table;
    }
    ComposedTable whole = ComposedTable.of(table);
    List<Column> columns = new ArrayList<>(whole.parts());
    columns.add(
        columns
            .get(quantity.index())
            .through(
                row ->
                    type.text(row).equalsIgnoreCase(wanted) && !request.isMissingCode(quantity, row)
                        ? row
                        : NO_ROW)
            .named(wanted));
    return whole.withColumns(columns).table();
  }
}
