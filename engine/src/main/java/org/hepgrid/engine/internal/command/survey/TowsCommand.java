package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.CONSTANTS;
import static org.hepgrid.engine.Option.PATTERN;
import static org.hepgrid.engine.Option.SIDES;
import static org.hepgrid.engine.Option.SURVEY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.NetInput;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.SourceOptions;
import org.hepgrid.engine.internal.source.nets.Net;
import org.hepgrid.engine.internal.source.nets.NetSource;
import org.hepgrid.engine.internal.source.nets.NetTables;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;

/**
 * How many stations had no tow of a kind, how many one, and so on: NOAA SWFSC 2016, Appendix Table
 * 4.
 */
public final class TowsCommand implements SurveyCommand {
  @Override
  public Set<Option> options() {
    return OptionSets.ofSeasons(SURVEY, PATTERN, CONSTANTS, SIDES);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    SourceOptions chosen = new SourceOptions(options, result);
    NetInput input = new NetInput(options, result);
    Constants constants = input.constants();
    NetSource source = input.read(data, chosen.pattern(), true);
    Series series = source.plan().split(source.nets().tows(), journal, journal.account());
    List<List<Net>> stations = new ArrayList<>();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Survey survey : chosen.surveys().of(series, journal.account())) {
      Map<String, List<Net>> byStation = new HashMap<>();
      for (Tow one : survey.tows()) {
        journal.account().use(one.index());
        flags.addAll(one.flags());
        byStation
            .computeIfAbsent(one.place().label(), any -> new ArrayList<>())
            .add(source.netOf(one));
      }
      stations.addAll(byStation.values());
    }
    flags.retainAll(Set.of(Flag.SIMULATED, Flag.SHARED_CRUISE));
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
          tows(
              stations,
              ofKind.and(net -> net.caught().hasEggCount() || net.caught().hasLarvaeCount()));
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
    result.summarise(
        String.format(
            Locale.ROOT,
            "%,d stations in all, each counted once in each of its surveys.",
            stations.size()));
    if (data.stream().anyMatch(NetTables::isPrepared)) {
      journal.notice(
          "layer_lacks_uncounted_tows",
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
