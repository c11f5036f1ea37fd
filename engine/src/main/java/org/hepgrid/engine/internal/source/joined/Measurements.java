package org.hepgrid.engine.internal.source.joined;

import static org.hepgrid.engine.internal.table.ComposedTable.NO_ROW;
import static org.hepgrid.engine.internal.table.ComposedTable.looseName;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.ComposedTable;
import org.hepgrid.engine.internal.table.ComposedTable.Column;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** Darwin Core's measurements, which have a row each, as a column for each type and unit. */
final class Measurements {
  private final Table table;
  private final CatchRequest request;
  private final Field type;
  private final Field value;
  private final Optional<Field> unit;
  private final Optional<Field> occurrence;

  Measurements(Table table, CatchRequest request) {
    this.table = table;
    this.request = request;
    type = Field.require(table, "measurementType");
    value = Field.require(table, "measurementValue");
    unit = Field.find(table, "measurementUnit");
    occurrence = Field.find(table, "occurrenceID");
  }

  /**
   * The occurrences with their measurements.
   *
   * @param areCore whether there is no table of events, so that the other rows are theirs too
   */
  Table onOccurrences(Table occurrences, boolean areCore) {
    Table measured =
        occurrence.isEmpty() || IntStream.range(0, table.size()).noneMatch(this::isOfOccurrence)
            ? occurrences
            : spread(
                occurrences,
                Field.require(
                    occurrences,
                    DarwinCore.has(occurrences, "occurrenceID") ? "occurrenceID" : "id"),
                occurrence.get(),
                this::isOfOccurrence,
                false);
    if (!areCore || IntStream.range(0, table.size()).allMatch(this::isOfOccurrence)) {
      return measured;
    }
    Optional<Field> id = Field.find(table, "coreid").or(() -> Field.find(table, "id"));
    return id.isPresent()
        ? spread(
            measured,
            Field.require(measured, DarwinCore.has(measured, "id") ? "id" : "occurrenceID"),
            id.get(),
            row -> !isOfOccurrence(row),
            false)
        : spread(
            measured,
            Field.require(measured, "eventID"),
            Field.require(table, "eventID"),
            row -> !isOfOccurrence(row),
            true);
  }

  /** The events with the measurements that name no occurrence. */
  Table onEvents(Table events) {
    if (IntStream.range(0, table.size()).allMatch(this::isOfOccurrence)) {
      return events;
    }
    List<Field> keys = DarwinCore.eventKeys(events, table);
    return spread(events, keys.get(0), keys.get(1), row -> !isOfOccurrence(row), false);
  }

  private boolean isOfOccurrence(int row) {
    return occurrence.isPresent() && !occurrence.get().isMissing(row);
  }

  private Table spread(
      Table owners, Field ownerKey, Field key, IntPredicate belongs, boolean keysRepeat) {
    Map<String, Integer> firstOwner = new HashMap<>();
    int[] firsts =
        IntStream.range(0, owners.size())
            .map(
                row ->
                    keysRepeat ? firstOwner.computeIfAbsent(ownerKey.text(row), any -> row) : row)
            .toArray();
    KeyIndex index = keysRepeat ? null : new KeyIndex(owners, List.of(ownerKey));
    Map<String, Map<Integer, Integer>> rowsByHeading = new LinkedHashMap<>();
    Set<String> repeated = new TreeSet<>();
    List<Integer> strays = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      if (!belongs.test(row)
          || type.isMissing(row)
          || (isAsked(row) && request.isMissingCode(value, row))) {
        continue;
      }
      int owner =
          index == null
              ? firstOwner.getOrDefault(key.text(row), NO_ROW)
              : index.find(List.of(key), row);
      if (owner == NO_ROW) {
        strays.add(row);
        continue;
      }
      if (isAsked(row)) {
        // Read here, a bad cell is reported in its own file.
        double unused = request.numbers(value).applyAsDouble(row);
      }
      String heading = heading(row);
      Integer earlier =
          rowsByHeading.computeIfAbsent(heading, any -> new HashMap<>()).putIfAbsent(owner, row);
      Limit.COLUMNS.check(rowsByHeading.size(), table.name());
      if (earlier != null && isAsked(row)) {
        throw key.error(
            row,
            "measurement_repeated",
            "{key} has its {type} on {earlier} already. Keep one, or make one of their sum.",
            key.text(row),
            type.text(row),
            table.locate(earlier));
      }
      if (earlier != null && !value.code(earlier).equals(value.code(row))) {
        repeated.add(heading);
      }
    }
    rowsByHeading.keySet().removeAll(repeated);
    tell(owners, key, rowsByHeading.keySet(), repeated, strays);
    ComposedTable whole = ComposedTable.of(owners);
    List<Column> columns = new ArrayList<>(whole.parts());
    Column values = ComposedTable.of(table).parts().get(value.index());
    rowsByHeading.forEach(
        (heading, rows) -> {
          // Publishers often give a term such as lifeStage in both places.
          boolean isTaken =
              owners.columns().stream()
                  .anyMatch(name -> looseName(name).equals(looseName(heading)));
          columns.add(
              values
                  .through(row -> rows.getOrDefault(firsts[row], NO_ROW))
                  .named(isTaken ? "measured " + heading : heading));
        });
    return whole.withColumns(columns).table();
  }

  private String heading(int row) {
    String ownUnit = unit.map(field -> field.text(row)).orElse("");
    return type.text(row) + (ownUnit.isEmpty() ? "" : " (" + ownUnit + ")");
  }

  private boolean isAsked(int row) {
    return looseName(type.text(row)).equals(looseName(request.value()));
  }

  private void tell(
      Table owners, Field key, Set<String> headings, Set<String> repeated, List<Integer> strays) {
    Journal journal = request.journal();
    List<String> asked =
        headings.stream()
            .filter(heading -> looseName(heading).equals(looseName(request.value())))
            .toList();
    if (asked.size() > 1 && !(asked.contains(request.value()) && request.value().endsWith(")"))) {
      throw new InputException(
          "measurement_in_several_units",
          "{table} gives {value} in several units or spellings: {columns}. Convert them to one, or give {@value} one of them in full.",
          table.name(),
          request.value(),
          asked);
    }
    journal.notice(
        "measurements_joined",
        "{table} is joined to {other} on {column}, and gives it the columns: {columns}.",
        table.name(),
        owners.name(),
        key.name(),
        headings);
    if (!repeated.isEmpty()) {
      journal.notice(
          "measurements_not_used",
          "{table}: {types} are not used, since one row of {other} has several of each.",
          table.name(),
          repeated,
          owners.name());
    }
    if (!strays.isEmpty()) {
      Notice warning =
          Notice.of(
              "measurements_unmatched",
              "Warning: {count:,d} rows of {table} match no row of {other}, and are left out. The first is {where}.",
              strays.size(),
              table.name(),
              owners.name(),
              key.where(strays.get(0)));
      if (strays.stream().anyMatch(this::isAsked)) {
        journal.flagEveryResult(Flag.UNMATCHED_CATCHES, warning);
      } else {
        journal.notice(warning);
      }
    }
  }
}
