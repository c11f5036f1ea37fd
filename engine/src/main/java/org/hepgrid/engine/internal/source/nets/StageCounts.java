package org.hepgrid.engine.internal.source.nets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.CatchColumns;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.NetCatch.LengthCount;
import org.jspecify.annotations.Nullable;

/** One species' counts of one stage, from any number of files, with the zeros that they imply. */
final class StageCounts {
  /** A row's count; its length is NaN in a file of totals, or where it is blank. */
  private record Entry(NetColumns.Row row, double preservedMm, double count) {}

  private final CountedStage stage;
  private final TowOptions options;
  private final Journal journal;
  private final Set<NetKey> tows;
  private final Map<NetKey, List<Entry>> listed = new LinkedHashMap<>();
  private final List<ZeroRule> rules = new ArrayList<>();
  private final Set<String> unidentifiedCruises = new HashSet<>();
  private final Set<String> unmatchedCruises = new HashSet<>();
  private final Set<NetKey> portNetsOfCompleteFiles = new HashSet<>();
  private boolean lacksZeros;

  /** Starts with no file; the tows are the nets that may be inferred zeros. */
  StageCounts(CountedStage stage, Set<NetKey> tows, TowOptions options, Journal journal) {
    this.stage = stage;
    this.tows = tows;
    this.options = options;
    this.journal = journal;
  }

  /** Reads a file, and puts the row that describes each of its nets into the map. */
  void read(Table table, Species species, Map<NetKey, NetColumns.Row> descriptions) {
    NetColumns columns = new NetColumns(table, options, journal);
    SpeciesColumns names = new SpeciesColumns(table);
    Field counts = Field.require(table, stage.count);
    Field sizes = stage == CountedStage.LENGTHS ? Field.require(table, Role.LARVAE_SIZE) : null;
    ZeroRule rule = new ZeroRule(table.name(), options.zeros(), journal);
    List<NetKey> portNets = new ArrayList<>();
    int matches = 0;
    int repeats = 0;
    Map<String, String> cruiseByStray = new LinkedHashMap<>();
    for (int index = 0; index < table.size(); index++) {
      NetKey net = columns.key(index);
      NetColumns.Row row = new NetColumns.Row(columns, index);
      String label = names.label(index);
      double count = CatchColumns.count(counts, index);
      rule.see(net, columns.station(index), label, count);
      if (!species.matches(label)) {
        descriptions.putIfAbsent(net, row);
        continue;
      }
      matches++;
      if (net.isPort() && !Double.isNaN(count)) {
        portNets.add(net);
      }
      if (!tows.isEmpty() && !tows.contains(net)) {
        cruiseByStray.put(table.locate(index), net.visit().cruise());
      }
      if (add(net, new Entry(row, length(sizes, index), count))) {
        descriptions.put(net, row);
      } else {
        repeats++;
      }
    }
    if (repeats > 0) {
      String done = options.duplicates() == TowOptions.Duplicates.SUM ? "added to it" : "dropped";
      journal.notice(
          "net_repeats_settled",
          "{table}: {count:,d} repeats of a net's row {outcome}.",
          table.name(),
          repeats,
          done);
    }
    if (matches == 0) {
      journal.notice(
          "file_without_species",
          "{table} has no row of the species, and gives no counts or zeros.",
          table.name());
      return;
    }
    rule.explain(!tows.isEmpty());
    if (rule.infersZeros() && !cruiseByStray.isEmpty()) {
      unmatchedCruises.addAll(cruiseByStray.values());
      journal.notice(
          "nets_not_in_tows",
          "Warning: {table} has nets that the tows file lacks ({rows}). If the files spell a net's cruise, ship code or order differently, it has become a false zero.",
          table.name(),
          cruiseByStray.keySet());
    }
    rules.add(rule);
    lacksZeros |= rule.infersZeros() && tows.isEmpty();
    unidentifiedCruises.addAll(rule.unidentifiedCruises(tows));
    if (!rule.infersZeros()) {
      portNetsOfCompleteFiles.addAll(portNets);
    }
  }

  CountedStage stage() {
    return stage;
  }

  boolean lists(NetKey net) {
    return listed.containsKey(net);
  }

  /** Whether a file that would list this port net had it been empty gives its count. */
  boolean showsSorted(NetKey portNet) {
    return portNetsOfCompleteFiles.contains(portNet);
  }

  boolean hasFile() {
    return !rules.isEmpty();
  }

  /** A net's total; NaN if it is not known. */
  double total(NetKey net, @Nullable LineStation station) {
    List<Entry> entries = listed.get(net);
    if (entries != null) {
      double total = 0;
      for (Entry entry : entries) {
        total += entry.count;
      }
      return total;
    }
    for (ZeroRule rule : rules) {
      if (rule.isZero(net, station)
          && (tows.isEmpty() ? rule.vouchesFor(net) : tows.contains(net))) {
        return 0;
      }
    }
    return Double.NaN;
  }

  /** The lengths that a net's rows give; null if a count or a larva's length is blank. */
  @Nullable List<LengthCount> lengths(NetKey net) {
    List<LengthCount> lengths = new ArrayList<>();
    for (Entry entry : listed.getOrDefault(net, List.of())) {
      if (entry.count != 0) {
        if (Double.isNaN(entry.preservedMm) || Double.isNaN(entry.count)) {
          return null;
        }
        lengths.add(new LengthCount(entry.preservedMm, entry.count));
      }
    }
    lengths.sort(Comparator.comparingDouble(LengthCount::preservedMm));
    return lengths;
  }

  /** Adds the cautions that go with a net's count. */
  void flag(NetKey net, Set<Flag> flags) {
    if (lacksZeros) {
      flags.add(stage.noZeros);
    }
    if (unmatchedCruises.contains(net.visit().cruise())) {
      flags.add(stage.unmatched);
    }
    if (unidentifiedCruises.contains(net.visit().cruise())) {
      flags.add(stage.unidentified);
    }
  }

  /** Adds the cautions on a net whose count, from these files, is a zero that they only imply. */
  void flagImpliedZero(NetKey net, Set<Flag> flags) {
    if (!listed.containsKey(net) && rules.stream().noneMatch(rule -> rule.listsCruiseOf(net))) {
      flags.add(stage.unlisted);
    }
  }

  /**
   * Of a net with no total: whether its count is blank, or a complete file that is trusted omits
   * it.
   */
  boolean saysUnexamined(NetKey net, boolean trustsOmissions) {
    return listed.containsKey(net)
        || (trustsOmissions && rules.stream().anyMatch(rule -> rule.wouldList(net)));
  }

  /** Whether every net that another stage's files list is listed here. */
  boolean listsAllOf(StageCounts other) {
    return listed.keySet().containsAll(other.listed.keySet());
  }

  /** The first row of each net that has a catch. */
  Map<NetKey, NetColumns.Row> catches() {
    Map<NetKey, NetColumns.Row> rows = new LinkedHashMap<>();
    listed.forEach(
        (net, entries) ->
            entries.stream()
                .filter(entry -> entry.count > 0)
                .findFirst()
                .ifPresent(entry -> rows.put(net, entry.row)));
    return rows;
  }

  /** Returns false if the entry repeats an earlier one. */
  private boolean add(NetKey net, Entry entry) {
    List<Entry> entries = listed.computeIfAbsent(net, any -> new ArrayList<>(1));
    Entry earlier = null;
    for (Entry other : entries) {
      if (earlier == null && Double.compare(other.preservedMm, entry.preservedMm) == 0) {
        earlier = other;
      }
    }
    if (earlier == null) {
      entries.add(entry);
      return true;
    }
    TowOptions.Duplicates choice = options.duplicates();
    if (choice == TowOptions.Duplicates.STOP) {
      throw new InputException(
          "net_counted_twice",
          "{where} counts the same net as {earlier}. {@duplicates} sum adds such rows up; {@duplicates} drop keeps the first.",
          entry.row.where(),
          earlier.row.where());
    }
    if (choice == TowOptions.Duplicates.SUM) {
      if (!entry.row.scalesLike(earlier.row)) {
        throw new InputException(
            "counts_not_summable",
            "{where} counts the same net as {earlier} with another haul factor or share sorted, so the counts cannot be summed. Make them one row.",
            entry.row.where(),
            earlier.row.where());
      }
      entries.add(entry);
    }
    return false;
  }

  private static double length(@Nullable Field sizes, int row) {
    if (sizes == null) {
      return Double.NaN;
    }
    double preservedMm = sizes.numberOrNaN(row);
    if (preservedMm <= 0) {
      throw sizes.error(
          row, "length_not_positive", "a length must be above 0, not {text}", sizes.text(row));
    }
    return preservedMm;
  }
}
