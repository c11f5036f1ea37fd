package org.hepgrid.engine.internal.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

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
                    || FetchNote.isOne(table)
                    || (hasCount(table)
                        && has(table, Role.CRUISE)
                        && has(table, Role.ORDER_OCCUPIED))
                    || (hasCount(table) && tables.stream().anyMatch(NetTables::isTows)));
  }

  /**
   * Reads the nets, and opens the run's account of them.
   *
   * @param gears the codes of the gears that count
   */
  public static Nets read(List<Table> tables, Set<String> gears, Run run) {
    return read(tables, gears, false, run);
  }

  /** As {@link #read}, but with the nets that have no count too. A tows file alone will do. */
  public static Nets readAll(List<Table> tables, Set<String> gears, Run run) {
    return read(tables, gears, true, run);
  }

  private static Nets read(List<Table> tables, Set<String> gears, boolean uncountedToo, Run run) {
    NetTables sorted = new NetTables();
    tables.forEach(table -> sorted.add(table, run));
    boolean anyCounts =
        !(sorted.eggs.isEmpty() && sorted.larvae.isEmpty() && sorted.lengths.isEmpty());
    if (!sorted.prepared.isEmpty()) {
      if (anyCounts || !sorted.tows.isEmpty() || !sorted.stations.isEmpty()) {
        throw new InputException(
            sorted.prepared.get(0).name()
                + " is a prepared layer, and raw tables were given too: give one or the other.");
      }
      return NetLayerReader.read(sorted.prepared, gears, run);
    }
    if (!anyCounts && !(uncountedToo && !sorted.tows.isEmpty())) {
      throw new InputException(
          "No table has a column egg_count or larvae_count: "
              + String.join(", ", tables.stream().map(Table::name).toList())
              + ". "
              + Role.hint(Role.EGG_COUNT));
    }
    return NetJoin.join(sorted, gears, uncountedToo, run);
  }

  /** The codes in a list of gears. */
  public static Set<String> gearsIn(String list) {
    return Set.copyOf(List.of(list.toUpperCase(Locale.ROOT).split(" *, *")));
  }

  /** Whether a cell says yes. */
  public static boolean isYes(Field field, int row) {
    return Set.of("true", "t", "yes", "y", "1").contains(field.code(row).toLowerCase(Locale.ROOT));
  }

  private void add(Table table, Run run) {
    if (FetchNote.isOne(table)) {
      FetchNote.heed(table, run);
    } else if (isPrepared(table)) {
      prepared.add(table);
    } else if (hasCount(table)) {
      if (has(table, Role.EGG_COUNT)) {
        eggs.add(table);
      }
      if (has(table, Role.LARVAE_COUNT)) {
        (has(table, Role.LARVAE_SIZE) ? lengths : larvae).add(table);
      }
    } else if (isStaged(table) || !has(table, Role.ORDER_OCCUPIED)) {
      run.notice(
          table.name()
              + " is not a table of tows, stations or counts, and is not used."
              + (isStaged(table) ? "" : " " + Role.hint(Role.ORDER_OCCUPIED)));
    } else if (SpeciesColumns.namesSpecies(table)) {
      throw new InputException(
          table.name()
              + " names species but has no column egg_count or larvae_count. Its columns are: "
              + String.join(", ", table.columns())
              + ". "
              + Role.hint(Role.EGG_COUNT));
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
