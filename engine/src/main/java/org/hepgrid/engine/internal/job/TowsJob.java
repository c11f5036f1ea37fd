package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Account;

/**
 * How many stations had no tow of a kind, how many one, and so on: NOAA SWFSC 2016, Appendix Table
 * 4.
 */
public final class TowsJob {
  private TowsJob() {}

  /** A row for each kind of tow and each number of tows. A station counts once in each survey. */
  public static Table run(List<Table> data, Run run) {
    Constants constants = Constants.of(run);
    NetRows rows =
        new NetRows(NetTables.readAll(data, constants.gears().keySet(), run), constants, run);
    List<List<Net>> stations = new ArrayList<>();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Survey survey : rows.seasons(rows.pattern()).chosen(run)) {
      Map<String, List<Net>> byStation = new HashMap<>();
      for (Observation one : survey.observations()) {
        run.account().use(one.id());
        flags.addAll(one.flags());
        byStation
            .computeIfAbsent(one.place().label(), any -> new ArrayList<>())
            .add(rows.nets().all().get(one.row()));
      }
      stations.addAll(byStation.values());
    }
    flags.retainAll(Set.of(Flag.SIMULATED));
    TableBuilder table =
        new TableBuilder("tows")
            .columns(String.class, "tow_type")
            .columns(Long.class, "tows", "stations", "stations_by_counted_tows")
            .columns(String.class, "flags");
    for (boolean oblique : List.of(true, false)) {
      Predicate<Net> ofKind =
          net ->
              Objects.requireNonNull(constants.gears().get(net.key().gear())).avoided() == oblique;
      List<Long> towed = tows(stations, ofKind);
      List<Long> counted =
          tows(stations, ofKind.and(net -> net.hasEggCount() || net.hasLarvaeCount()));
      for (long tows = 0; tows <= Collections.max(towed); tows++) {
        table.row(
            List.of(
                oblique ? "oblique" : "vertical",
                tows,
                Collections.frequency(towed, tows),
                Collections.frequency(counted, tows),
                Flag.join(flags)));
      }
    }
    run.summarise(
        Account.count(stations.size())
            + " stations in all, each counted once in each of its surveys.");
    if (data.stream().anyMatch(NetTables::isPrepared)) {
      run.notice(
          "A prepared layer holds only the nets that have a count, so tows without one are not seen.");
    }
    return table.build();
  }

  /** The two nets of a bongo are one tow. */
  private static List<Long> tows(List<List<Net>> stations, Predicate<Net> wanted) {
    return stations.stream()
        .map(
            nets ->
                nets.stream()
                    .filter(wanted)
                    .map(net -> List.of(net.key().visit(), net.key().gear(), net.key().towNumber()))
                    .distinct()
                    .count())
        .toList();
  }
}
