package org.hepgrid.engine.internal.source.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.source.SpeciesList;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.TowFilter;

/** The user's tables, told apart by their columns. */
public final class NetTables {
  final List<Table> prepared = new ArrayList<>();
  final List<Table> eggs = new ArrayList<>();
  final List<Table> larvae = new ArrayList<>();
  final List<Table> lengths = new ArrayList<>();
  final List<Table> tows = new ArrayList<>();
  final List<Table> stations = new ArrayList<>();

  private NetTables() {}

  /** Whether these are CalCOFI's tables of nets or a prepared layer, and not plain points. */
  public static boolean areNets(List<Table> tables) {
    return tables.stream()
        .anyMatch(
            table ->
                isPrepared(table)
                    || isFetchNote(table)
                    || (hasCount(table)
                        && has(table, Role.CRUISE)
                        && has(table, Role.ORDER_OCCUPIED))
                    || (hasCount(table)
                        && tables.stream()
                            .anyMatch(
                                other ->
                                    isTows(other)
                                        && (has(other, Role.ORDER_OCCUPIED)
                                            || has(table, Role.ORDER_OCCUPIED)))));
  }

  /**
   * Reads the nets, and opens the account of them.
   *
   * @param uncountedToo whether nets with no count are wanted too; a tows file alone will then do
   */
  public static Nets read(
      List<Table> tables,
      Optional<String> species,
      TowFilter filter,
      boolean uncountedToo,
      TowOptions options,
      Journal journal) {
    NetTables sorted = new NetTables();
    tables.stream()
        .filter(table -> !isFetchNote(table))
        .forEach(table -> sorted.add(table, journal));
    boolean anyCounts =
        !(sorted.eggs.isEmpty() && sorted.larvae.isEmpty() && sorted.lengths.isEmpty());
    if (!sorted.prepared.isEmpty()) {
      if (anyCounts || !sorted.tows.isEmpty() || !sorted.stations.isEmpty()) {
        throw new InputException(
            "prepared_with_raw",
            "{table} is a prepared layer, and raw tables were given too: give one or the other.",
            sorted.prepared.get(0).name());
      }
      return NetLayerReader.read(sorted.prepared, species, filter, options, journal);
    }
    if (!anyCounts && !(uncountedToo && !sorted.tows.isEmpty())) {
      throw new InputException(
          "no_counts",
          "No table has a column egg_count or larvae_count: {tables}. {hint}",
          tables.stream().map(Table::name).toList(),
          Role.hint(Role.EGG_COUNT));
    }
    return NetJoin.join(sorted, species, filter, uncountedToo, options, journal);
  }

  /** The species of the tables that have counts. */
  public static SpeciesList speciesOf(List<Table> tables) {
    return new SpeciesList(tables.stream().filter(NetTables::hasCount).toList());
  }

  /** The prepared layers among some tables. One of a later format is refused. */
  public static List<Table> preparedAmong(List<Table> tables) {
    List<Table> layers = tables.stream().filter(NetTables::isPrepared).toList();
    NetLayerReader.requireFormat(layers);
    return layers;
  }

  /** The species that the tables were downloaded for, if they were. They may hold others too. */
  public static Optional<String> fetchedSpecies(List<Table> tables) {
    List<Table> notes = tables.stream().filter(NetTables::isFetchNote).toList();
    for (Table note : notes) {
      if (!Field.require(note, "finished").isYes(0)) {
        throw new InputException(
            "download_unfinished",
            "{note} says that the download is not finished. Run the same fetch again.",
            note.name());
      }
    }
    return notes.stream().findFirst().map(note -> Field.require(note, "fetched_species").text(0));
  }

  /** Whether a table is the one row that {@code fetch} leaves among its downloads. */
  private static boolean isFetchNote(Table table) {
    return table.size() == 1 && Field.find(table, "hepgrid_fetch").isPresent();
  }

  private void add(Table table, Journal journal) {
    if (isPrepared(table)) {
      prepared.add(table);
    } else if (hasCount(table)) {
      if (has(table, Role.EGG_COUNT)) {
        eggs.add(table);
      }
      if (has(table, Role.LARVAE_COUNT)) {
        (has(table, Role.LARVAE_SIZE) ? lengths : larvae).add(table);
      }
    } else if (isStaged(table)) {
      journal.notice(
          "staged_table_unused",
          "{table} is not a table of tows, stations or counts, and is not used.",
          table.name());
    } else if (!has(table, Role.ORDER_OCCUPIED)) {
      journal.notice(
          "table_unused",
          "{table} is not a table of tows, stations or counts, and is not used. {hint}",
          table.name(),
          Role.hint(Role.ORDER_OCCUPIED));
    } else if (SpeciesColumns.namesSpecies(table)) {
      throw new InputException(
          "species_without_counts",
          "{table} names species but has no column egg_count or larvae_count. Its columns are: {columns}. {hint}",
          table.name(),
          String.join(", ", table.columns()),
          Role.hint(Role.EGG_COUNT));
    } else {
      (isTows(table) ? tows : stations).add(table);
    }
  }

  /** Whether a table is a prepared layer. */
  public static boolean isPrepared(Table table) {
    return Field.find(table, NetLayer.FORMAT_COLUMN).isPresent();
  }

  private static boolean isTows(Table table) {
    return !hasCount(table)
        && has(table, Role.CRUISE)
        && (has(table, Role.GEAR) || has(table, Role.HAUL_FACTOR));
  }

  private static boolean isStaged(Table table) {
    return Field.find(table, "egg_stage").isPresent()
        || Field.find(table, "larvae_stage").isPresent();
  }

  private static boolean hasCount(Table table) {
    return has(table, Role.EGG_COUNT) || has(table, Role.LARVAE_COUNT);
  }

  private static boolean has(Table table, Role role) {
    return Field.find(table, role).isPresent();
  }
}
