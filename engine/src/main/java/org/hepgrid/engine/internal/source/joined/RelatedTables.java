package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.locationtech.jts.geom.Puntal;

/** Tells the tows from the catches among any survey's tables, and looks the rest up. */
final class RelatedTables {
  private RelatedTables() {}

  static SortedTables sort(List<Table> data, CatchRequest request) {
    List<Table> others = new ArrayList<>(data);
    Table catches = catchesAmong(data, request);
    others.remove(catches);
    boolean isPlaced = hasPositions(catches);
    if (isPlaced && others.stream().noneMatch(RelatedTables::hasPositions)) {
      return new SortedTables(ofPlacedRows(catches, others, request), null);
    }
    Table tows = towsAmong(others, catches, request);
    others.remove(tows);
    for (Table other : others) {
      if (!SpeciesColumns.namesSpecies(other) && Link.sharedColumns(other, tows, request) > 0) {
        tows = Link.of(other, tows, request).lookedUp();
      } else if (Link.sharedColumns(other, catches, request) > 0) {
        catches = Link.of(other, catches, request).lookedUp();
      } else {
        unused(other, request.journal());
      }
    }
    Link link = Link.of(tows, catches, request);
    return listsOnlyStations(link, request)
        ? new SortedTables(CatchJoin.atStations(link, request), null)
        : new SortedTables(catches, link);
  }

  static boolean hasPositions(Table table) {
    return (table.isLayer() && table.geometry(0) instanceof Puntal)
        || CatchRequest.fields(table, Role.LONGITUDE, Role.LATITUDE).size() == 2
        || CatchRequest.fields(table, Role.X, Role.Y).size() == 2
        || CatchRequest.fields(table, Role.LINE, Role.STATION).size() == 2;
  }

  static void unused(Table table, Journal journal) {
    journal.notice(
        "table_not_joined",
        "{table} is not used: this run needs none of its columns, or it shares no key with the others.",
        table.name());
  }

  private static Table catchesAmong(List<Table> data, CatchRequest request) {
    List<Table> fitting =
        data.stream()
            .filter(table -> request.value().isEmpty() || request.valueIn(table).isPresent())
            .toList();
    if (fitting.isEmpty()) {
      throw noValue(data, request);
    }
    ToIntFunction<Table> rank =
        table -> (hasPositions(table) ? 0 : 1) + (SpeciesColumns.namesSpecies(table) ? 2 : 0);
    Table best =
        Collections.max(fitting, Comparator.comparingInt(rank).thenComparingInt(Table::size));
    List<Table> alike =
        fitting.stream()
            .filter(
                table ->
                    rank.applyAsInt(table) == rank.applyAsInt(best)
                        && (!request.value().isEmpty() || hasPositions(table)))
            .toList();
    if (alike.size() > 1) {
      throw SingleTable.several(alike);
    }
    return best;
  }

  static InputException noValue(List<Table> data, CatchRequest request) {
    return new InputException(
        "value_in_no_table",
        "No table has a column {value}. {tables}",
        request.value(),
        data.stream()
            .map(table -> table.name() + " has " + String.join(", ", table.columns()) + ".")
            .collect(Collectors.joining(" ")));
  }

  /** The tows share the most columns with the catches, and are more than their stations. */
  private static Table towsAmong(List<Table> others, Table catches, CatchRequest request) {
    for (Table table : others) {
      List<Table> alike =
          others.stream().filter(other -> other.columns().equals(table.columns())).toList();
      if (alike.size() > 1) {
        throw SingleTable.several(alike);
      }
    }
    return Collections.max(
        others,
        Comparator.<Table, Boolean>comparing(table -> !SpeciesColumns.namesSpecies(table))
            .thenComparing(table -> Link.sharedColumns(table, catches, request) > 0)
            .thenComparing(
                table ->
                    hasPositions(table)
                        || others.stream()
                            .anyMatch(
                                other ->
                                    hasPositions(other)
                                        && Link.sharedColumns(other, table, request) > 0))
            .thenComparingInt(table -> Link.sharedColumns(table, catches, request))
            .thenComparingInt(Table::size));
  }

  /** The value stands beside its position, so another table can only add columns. */
  private static Table ofPlacedRows(Table placed, List<Table> others, CatchRequest request) {
    Table rows = placed;
    for (Table other : others) {
      boolean isOfCatches =
          SpeciesColumns.namesSpecies(other) && !SpeciesColumns.namesSpecies(placed);
      if (isOfCatches || Link.sharedColumns(other, rows, request) == 0) {
        unused(other, request.journal());
        continue;
      }
      Link link = Link.of(other, rows, request);
      long named =
          IntStream.range(0, rows.size())
              .map(link.parentOfRow())
              .filter(row -> row != NO_ROW)
              .distinct()
              .count();
      if (named < other.size() && !SpeciesColumns.namesSpecies(other)) {
        request
            .journal()
            .flagEveryResult(
                Flag.NO_ZEROS,
                Notice.of(
                    "tows_without_positions",
                    "Warning: {count:,d} rows of {table} have no row in {other}, and no position, so they are not zeros. Give {table} the positions.",
                    other.size() - named,
                    other.name(),
                    placed.name()));
      }
      rows = link.lookedUp();
    }
    return rows;
  }

  /** A list of stations does not say which of them were visited in each year. */
  private static boolean listsOnlyStations(Link link, CatchRequest request) {
    Table catches = link.children();
    boolean towsAreDated = Field.find(link.parents(), Role.TIME).isPresent();
    for (Role role : List.of(Role.CRUISE, Role.YEAR, Role.SEASON, Role.DATE, Role.TIME)) {
      Field own = Field.find(catches, role).orElse(null);
      boolean isOfDay = role == Role.DATE || role == Role.TIME;
      if (own == null || Field.find(link.parents(), isOfDay ? Role.TIME : role).isPresent()) {
        continue;
      }
      Map<Integer, String> seen = new HashMap<>();
      for (int row = 0; row < catches.size(); row++) {
        int tow = link.parentOfRow().applyAsInt(row);
        String code = own.code(row);
        if (tow != NO_ROW && !code.isEmpty()) {
          String earlier = seen.putIfAbsent(isOfDay || towsAreDated ? tow : 0, code);
          if (earlier != null && !earlier.equals(code)) {
            request
                .journal()
                .flagEveryResult(
                    Flag.NO_ZEROS,
                    Notice.of(
                        "stations_not_tows",
                        "Warning: {table} has no {column}, so it lists stations and not tows, and a station with no row in {other} is not a zero. List each tow in it, with its {column}.",
                        link.parents().name(),
                        own.name(),
                        catches.name()));
            return true;
          }
        }
      }
    }
    return false;
  }
}
