package org.hepgrid.engine.internal.nets;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.crs.LineStation;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.Net.LengthCount;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Account;

/** Joins the tows, counts, lengths and stations into nets. */
final class NetJoin {
  private final Run run;
  // The row that describes each net. Later files overwrite: tows, lengths, larvae, then eggs.
  private final Map<NetKey, NetColumns.Row> descriptions = new LinkedHashMap<>();
  private final Set<NetKey> tows;
  private final Counts eggs;
  private final Counts larvae;
  private final Counts lengths;
  private final Temperatures temperatures;
  // A larval file that lacks some measured nets is no list of those that were examined.
  private final boolean larvaeListAllMeasured;

  static Nets join(NetTables tables, Set<String> gears, boolean uncountedToo, Run run) {
    List<Table> countTables =
        Stream.of(tables.eggs, tables.larvae, tables.lengths).flatMap(List::stream).toList();
    Species species = Species.choose(countTables, run);
    return new Nets(
        new NetJoin(tables, species, run).nets(NetFilter.of(gears, run), uncountedToo),
        species.name());
  }

  private NetJoin(NetTables tables, Species species, Run run) {
    this.run = run;
    tables.tows.forEach(this::readTows);
    tows = new HashSet<>(descriptions.keySet());
    lengths = read(Stage.LENGTHS, tables.lengths, species);
    larvae = read(Stage.LARVAE, tables.larvae, species);
    eggs = read(Stage.EGGS, tables.eggs, species);
    larvaeListAllMeasured = larvae.listsAllOf(lengths);
    temperatures = new Temperatures(tables.stations, run);
    descriptions.forEach(
        (key, row) -> {
          double degreesC = row.columns().temperatureC(row.index());
          if (!Double.isNaN(degreesC)) {
            temperatures.add(key.visit(), row.columns().place(row.index()), degreesC);
          }
        });
  }

  private void readTows(Table table) {
    NetColumns columns = new NetColumns(table, run);
    int repeats = 0;
    for (int row = 0; row < table.size(); row++) {
      if (descriptions.putIfAbsent(columns.key(row), new NetColumns.Row(columns, row)) != null) {
        repeats++;
      }
    }
    if (repeats > 0) {
      run.notice(
          table.name()
              + ": "
              + Account.count(repeats)
              + " rows repeat a net; its first row holds.");
    }
    run.heartbeat();
  }

  private Counts read(Stage stage, List<Table> tables, Species species) {
    Counts counts = new Counts(stage, tows, run);
    for (Table table : tables) {
      counts.read(table, species, descriptions);
      run.heartbeat();
    }
    return counts;
  }

  private List<Net> nets(NetFilter filter, boolean uncountedToo) {
    run.account().open("nets", descriptions.size());
    List<Net> nets = new ArrayList<>();
    int id = 0;
    for (Map.Entry<NetKey, NetColumns.Row> entry : descriptions.entrySet()) {
      Optional<String> objection = filter.objection(entry.getKey());
      if (objection.isEmpty()) {
        add(id, entry.getKey(), entry.getValue(), uncountedToo, nets);
      } else {
        run.account().leaveOut(id, objection.get());
      }
      id++;
    }
    List<Net> flagged = SilentGears.flag(nets, Net::eggCount, eggs);
    warnOfOtherHauls(nets);
    return SilentGears.flag(flagged, Net::larvaeCount, larvae.hasFile() ? larvae : lengths);
  }

  /** One row gives a net's haul factor and share sorted, for its eggs and its larvae alike. */
  private void warnOfOtherHauls(List<Net> nets) {
    Map<NetKey, NetColumns.Row> catches = lengths.catches();
    catches.putAll(larvae.catches());
    List<NetColumns.Row> overruled = new ArrayList<>();
    for (Net net : nets) {
      NetColumns.Row own = catches.get(net.key());
      if (own != null && !own.scalesLike(Objects.requireNonNull(descriptions.get(net.key())))) {
        overruled.add(own);
      }
    }
    if (!overruled.isEmpty()) {
      run.notice(
          "Warning: the egg file's haul factor and share sorted hold for %s nets whose larval rows have others; the first is %s."
              .formatted(Account.count(overruled.size()), overruled.get(0).where()));
    }
  }

  private void add(int id, NetKey key, NetColumns.Row row, boolean uncountedToo, List<Net> nets) {
    LineStation station = row.columns().station(row.index());
    double eggCount = eggs.total(key, station);
    double counted = larvae.total(key, station);
    double measured = lengths.total(key, station);
    boolean byLengths =
        Double.isNaN(counted)
            && (measured > 0 || !larvae.saysUnexamined(key, larvaeListAllMeasured));
    double larvaeCount = byLengths ? measured : counted;
    if (Double.isNaN(eggCount) && Double.isNaN(larvaeCount) && !uncountedToo) {
      run.account()
          .leaveOut(
              id,
              tows.contains(key)
                  ? "not examined for eggs or larvae"
                  : "no count of the species, and not in a tows file");
      return;
    }
    List<LengthCount> sizes = null;
    if (measured > 0) {
      sizes = lengths.lengths(key);

    } else if (larvaeCount == 0 && lengths.hasFile()) {
      sizes = List.of();
    }
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    eggs.flag(key, flags);
    larvae.flag(key, flags);
    lengths.flag(key, flags);
    if (eggCount == 0) {
      eggs.flagImpliedZero(key, flags);
    }
    if (larvaeCount == 0) {
      (byLengths ? lengths : larvae).flagImpliedZero(key, flags);
    }
    if (row.columns().isSimulated(row.index())) {
      flags.add(Flag.SIMULATED);
    }
    Haul haul = row.columns().haul(row.index());
    Temperature temperature = temperatures.at(key.visit(), haul.place());
    nets.add(new Net(id, key, haul, temperature, eggCount, larvaeCount, sizes, flags));
  }
}
