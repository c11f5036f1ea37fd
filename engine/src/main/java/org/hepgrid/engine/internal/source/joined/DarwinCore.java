package org.hepgrid.engine.internal.source.joined;

import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.SingleTable;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/** Darwin Core's events, occurrences and measurements, as tows and catches. */
final class DarwinCore {
  private DarwinCore() {}

  static boolean recognises(List<Table> data) {
    return data.stream()
            .anyMatch(
                table ->
                    isOccurrences(table)
                        && (has(table, "occurrenceID")
                            || has(table, "occurrenceStatus")
                            || has(table, "organismQuantity")
                            || has(table, "coreid")
                            || (data.size() > 1
                                && has(table, "eventID")
                                && data.stream()
                                    .anyMatch(other -> has(other, "decimalLongitude")))))
        && (data.size() == 1
            || data.stream().anyMatch(table -> isMeasurements(table) || isEvents(table)));
  }

  static SortedTables sort(List<Table> data, CatchRequest request) {
    Table occurrences =
        only(data.stream().filter(DarwinCore::isOccurrences).toList()).orElseThrow();
    Table events = only(data.stream().filter(DarwinCore::isEvents).toList()).orElse(null);
    for (Table table : data) {
      if (isMeasurements(table)) {
        Measurements measurements = new Measurements(table, request);
        occurrences = measurements.onOccurrences(occurrences, events == null);
        events = events == null ? null : measurements.onEvents(events);
      } else if (!isOccurrences(table) && !isEvents(table)) {
        RelatedTables.unused(table, request.journal());
      }
    }
    occurrences = Occurrences.of(occurrences, request);
    if (events == null) {
      return new SortedTables(Events.withVolume(occurrences, request), null);
    }
    Events hierarchy = new Events(events);
    Table inherited = Events.withVolume(hierarchy.inherited(), request);
    Link link = toEvents(inherited, occurrences, request.journal());
    if (!RelatedTables.hasPositions(inherited)) {
      request
          .journal()
          .flagEveryResult(
              Flag.NO_ZEROS,
              Notice.of(
                  "events_without_positions",
                  "Warning: {table} has no positions, so an event with no occurrence is not a zero.",
                  events.name()));
      return new SortedTables(CatchJoin.atStations(link, request), null);
    }
    Link toTows = hierarchy.toTows(link, request);
    if (request.value().isEmpty() || request.valueIn(occurrences).isPresent()) {
      return new SortedTables(occurrences, toTows);
    }
    if (request.valueIn(inherited).isEmpty()) {
      throw RelatedTables.noValue(List.of(inherited, occurrences), request);
    }
    return new SortedTables(toTows.parents(), null);
  }

  /** An archive's extension names the core's id; loose files have the eventID, or else that id. */
  static List<Field> eventKeys(Table events, Table extension) {
    if (has(extension, "coreid")) {
      return List.of(
          Field.require(events, has(events, "id") ? "id" : "eventID"),
          Field.require(extension, "coreid"));
    }
    if (has(extension, "eventID") || !has(extension, "id")) {
      return List.of(
          Field.require(events, has(events, "eventID") ? "eventID" : "id"),
          Field.require(extension, "eventID"));
    }
    return List.of(
        Field.require(events, has(events, "id") ? "id" : "eventID"),
        Field.require(extension, "id"));
  }

  static boolean has(Table table, String term) {
    return Field.find(table, term).isPresent();
  }

  private static Link toEvents(Table events, Table occurrences, Journal journal) {
    List<Field> keys = eventKeys(events, occurrences);
    return Link.on(events, keys.subList(0, 1), occurrences, keys.subList(1, 2), journal);
  }

  private static Optional<Table> only(List<Table> tables) {
    if (tables.size() > 1) {
      throw SingleTable.several(tables);
    }
    return tables.stream().findFirst();
  }

  private static boolean isMeasurements(Table table) {
    return has(table, "measurementType")
        && has(table, "measurementValue")
        && !SpeciesColumns.namesSpecies(table);
  }

  private static boolean isOccurrences(Table table) {
    return has(table, "scientificName")
        || (has(table, "occurrenceID") && SpeciesColumns.namesSpecies(table));
  }

  private static boolean isEvents(Table table) {
    return !isMeasurements(table)
        && !isOccurrences(table)
        && !has(table, "occurrenceID")
        && (has(table, "eventID") || (has(table, "id") && has(table, "decimalLongitude")));
  }
}
