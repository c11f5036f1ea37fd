package org.hepgrid.engine.internal.nets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.Net.LengthCount;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Account;
import org.jspecify.annotations.Nullable;

/** One species' counts of one stage, from any number of files, with the zeros that they imply. */
final class Counts {
  /** A row's count; its length is NaN in a file of totals, or where it is blank. */
  private record Entry(NetColumns.Row row, double preservedMm, double count) {}

  private final Stage stage;
  private final Run run;
  private final Set<NetKey> tows;
  private final Map<NetKey, List<Entry>> listed = new LinkedHashMap<>();
  private final List<ZeroRule> rules = new ArrayList<>();
  private final Set<String> unidentifiedCruises = new HashSet<>();
  private final Set<String> unmatchedCruises = new HashSet<>();
  private final Set<String> cruisesShortOfPortNets = new HashSet<>();
  private boolean lacksZeros;

  /** Starts with no file; the tows are the nets that may be inferred zeros. */
  Counts(Stage stage, Set<NetKey> tows, Run run) {
    this.stage = stage;
    this.tows = tows;
    this.run = run;
  }

  /** Reads a file, and puts the row that describes each of its nets into the map. */
  void read(Table table, Species species, Map<NetKey, NetColumns.Row> descriptions) {
    NetColumns columns = new NetColumns(table, run);
    SpeciesColumns names = new SpeciesColumns(table);
    Field counts = Field.require(table, stage.count);
    Field sizes = stage == Stage.LENGTHS ? Field.require(table, Role.LARVAE_SIZE) : null;
    ZeroRule rule = new ZeroRule(table.name(), run);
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
      String done = run.text(Option.DUPLICATES).equals("sum") ? "added to it" : "dropped";
      run.notice(
          table.name() + ": " + Account.count(repeats) + " repeats of a net's row " + done + ".");
    }
    if (matches == 0) {
      run.notice(table.name() + " has no row of the species, and gives no counts or zeros.");
      return;
    }
    rule.explain(!tows.isEmpty(), run);
    if (rule.infersZeros() && !cruiseByStray.isEmpty()) {
      unmatchedCruises.addAll(cruiseByStray.values());
      run.notice(
          "Warning: "
              + table.name()
              + " has nets that the tows file lacks ("
              + Phrases.some(cruiseByStray.keySet())
              + "). If the files spell a net's cruise, ship code or order differently, it has become a false zero.");
    }
    rules.add(rule);
    lacksZeros |= rule.infersZeros() && tows.isEmpty();
    unidentifiedCruises.addAll(rule.unidentifiedCruises(tows, run));
    cruisesShortOfPortNets.addAll(rule.cruisesShortOfPortNets(tows));
  }

  Stage stage() {
    return stage;
  }

  boolean lists(NetKey net) {
    return listed.containsKey(net);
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
      if (rule.isZero(net, station) && tows.contains(net)) {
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
    if (listed.containsKey(net)) {
      return;
    }
    if (net.isPort() && cruisesShortOfPortNets.contains(net.visit().cruise())) {
      flags.add(stage.portZeros);
    }
    if (rules.stream().noneMatch(rule -> rule.listsCruiseOf(net))) {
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
  boolean listsAllOf(Counts other) {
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
    String choice = earlier == null ? "" : run.text(Option.DUPLICATES);
    if (earlier != null && choice.equals("stop")) {
      throw new InputException(
          entry.row.where()
              + " counts the same net as "
              + earlier.row.where()
              + ". --duplicates sum adds such rows up; --duplicates drop keeps the first.");
    }
    if (earlier != null && choice.equals("sum") && !entry.row.scalesLike(earlier.row)) {
      throw new InputException(
          entry.row.where()
              + " counts the same net as "
              + earlier.row.where()
              + " with another haul factor or share sorted, so the counts cannot be summed. Make them one row.");
    }
    if (!choice.equals("drop")) {
      entries.add(entry);
    }
    return earlier == null;
  }

  private static double length(@Nullable Field sizes, int row) {
    if (sizes == null) {
      return Double.NaN;
    }
    double preservedMm = sizes.numberOrNaN(row);
    if (preservedMm <= 0) {
      throw sizes.error(row, "a length must be above 0, not " + sizes.text(row));
    }
    return preservedMm;
  }
}
