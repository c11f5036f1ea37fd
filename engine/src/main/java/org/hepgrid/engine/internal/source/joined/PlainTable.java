package org.hepgrid.engine.internal.source.joined;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.Field;

/** Makes one table of points from a survey's tables. One that needs nothing is left as it is. */
public final class PlainTable {
  private PlainTable() {}

  /** A row for each catch and each inferred zero; or, if no value is asked for, for each tow. */
  public static Table of(List<Table> data, CatchRequest request) {
    data.forEach(table -> SingleTable.of(List.of(table)));
    SortedTables sorted =
        DarwinCore.recognises(data)
            ? DarwinCore.sort(data, request)
            : data.size() == 1
                ? new SortedTables(data.get(0), null)
                : RelatedTables.sort(data, request);
    Table table = sorted.rows();
    Link link = sorted.toTows();
    boolean hasValue = !request.value().isEmpty();
    if (link != null && !hasValue) {
      return link.parents();
    }
    if (!SpeciesColumns.namesSpecies(table)) {
      UnknownSpeciesColumn.check(table, request);
    }
    List<Species> species = Species.allAsked(table, hasValue, request.tows(), request.journal());
    Optional<Field> value = hasValue ? request.valueIn(table) : Optional.empty();
    if (value.isEmpty()) {
      return table;
    }
    requireNamedCatches(table, value.get(), request);
    CatchRows rows;
    if (link != null) {
      rows = CatchJoin.of(link, value.get(), species, request);
    } else if (species.size() > 1
        || !IntStream.range(0, table.size()).allMatch(Species.rowsOf(table, species))) {
      rows = CatchRows.of(table, request);
    } else {
      return Density.add(table, Set.of(), request);
    }
    Table whole = Density.add(ZeroRows.add(rows, species, request), rows.catchColumns(), request);
    // Each zero then has its own stage and a value of 0, and is picked like any other row.
    boolean picksCatches =
        CatchRequest.fields(whole, request.tows().pickedColumns()).stream()
            .anyMatch(field -> rows.catchColumns().contains(field.name()));
    return picksCatches && ComposedTable.zerosOf(whole).isPresent()
        ? ComposedTable.of(whole).withZeros(row -> false).table()
        : whole;
  }

  /** A row with no species and no catch stands for an empty tow. A catch needs its species. */
  private static void requireNamedCatches(Table table, Field value, CatchRequest request) {
    SpeciesColumns names = new SpeciesColumns(table);
    for (int row = 0; row < table.size(); row++) {
      if (names.isBlank(row) && Math.abs(request.numbers(value).applyAsDouble(row)) > 0) {
        throw names.unnamed(row);
      }
    }
  }
}
