package org.hepgrid.engine.internal.command.survey;

import static org.hepgrid.engine.Option.GEARS;
import static org.hepgrid.engine.Option.PAIRS;
import static org.hepgrid.engine.Option.SIDES;
import static org.hepgrid.engine.Option.SURVEY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.NetInput;
import org.hepgrid.engine.internal.command.input.OptionSets;
import org.hepgrid.engine.internal.command.input.SourceOptions;
import org.hepgrid.engine.internal.command.output.KeyColumns;
import org.hepgrid.engine.internal.source.nets.NetSource;
import org.hepgrid.estimate.internal.InshoreSurvey;
import org.hepgrid.estimate.internal.InshoreSurvey.Visited;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.StationChoice;
import org.hepgrid.survey.internal.Tows;
import org.jspecify.annotations.Nullable;

/** The inshore stations' series, or their pairs with the nearest core stations. */
public final class InshoreCommand implements SurveyCommand {
  private static final List<String> STAGES = List.of("eggs", "larvae", "total");

  @Override
  public Set<Option> options() {
    return OptionSets.ofSeasons(SURVEY, PAIRS, GEARS, SIDES);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Journal journal = result.journal();
    NetSource source = new NetInput(options, result).read(data, StationChoice.STATIONS_75, false);
    Series series = source.plan().split(source.nets().tows(), journal, journal.account());
    boolean pairs = options.isOn(PAIRS);
    TableBuilder table = declare(KeyColumns.newTable("inshore", series), pairs);
    List<NetCatch> inshoreNets = new ArrayList<>();
    for (Survey survey :
        new SourceOptions(options, result).surveys().of(series, journal.account())) {
      InshoreSurvey stations = InshoreSurvey.of(survey);
      for (List<Object> row :
          pairs ? pairRows(stations, journal.account()) : meanRows(stations, journal.account())) {
        List<@Nullable Object> cells = KeyColumns.newRow(series, survey);
        cells.addAll(row);
        table.row(cells);
      }
      Notice reason =
          pairs
              ? Notice.of("not_paired", "neither inshore nor paired")
              : Notice.of("not_inshore", "not at an inshore station");
      survey.tows().forEach(tow -> journal.account().leaveOut(tow.index(), reason));
      stations
          .inshore()
          .forEach(station -> station.nets().forEach(net -> inshoreNets.add(Tows.catchOf(net))));
    }
    boolean anyEggs = inshoreNets.stream().anyMatch(NetCatch::hasEggCount);
    boolean anyLarvae = inshoreNets.stream().anyMatch(NetCatch::hasLarvaeCount);
    if (!anyEggs && !anyLarvae) {
      throw new InputException(
          "no_inshore_counts",
          "No survey has a count at an inshore (SCCOOS) station. They have been towed since 2004.");
    }
    if (!anyEggs || !anyLarvae) {
      journal.notice(
          "inshore_stage_missing",
          "Warning: the files give no {stage} at any inshore station, so those columns and the totals are empty, not zero. A file that lists no inshore station says nothing of them; download it with the SCCOOS stations.",
          anyEggs ? "larvae" : "eggs");
    }
    return table.build();
  }

  private static TableBuilder declare(TableBuilder table, boolean pairs) {
    if (pairs) {
      for (String side : List.of("", "core_")) {
        table.columns(Double.class, side + "line", side + "station");
        STAGES.forEach(stage -> table.columns(Double.class, side + stage + "_10m2"));
      }
      table.columns(Double.class, "distance_km");
    } else {
      STAGES.forEach(
          stage ->
              table
                  .columns(Long.class, stage + "_stations")
                  .columns(Double.class, stage + "_mean", stage + "_se"));
    }
    return table.columns(String.class, "flags");
  }

  private static List<List<Object>> meanRows(InshoreSurvey stations, Account account) {
    if (stations.inshore().isEmpty()) {
      return List.of();
    }
    List<Object> cells = new ArrayList<>();
    InshoreSurvey.COUNTS.forEach(count -> cells.addAll(stations.summary(count)));
    cells.add(use(stations.inshore(), account));
    return List.of(cells);
  }

  private static List<List<Object>> pairRows(InshoreSurvey stations, Account account) {
    List<List<Object>> rows = new ArrayList<>();
    for (Visited station : stations.inshore()) {
      Optional<Visited> core = stations.nearestCore(station);
      List<Object> cells = new ArrayList<>(cells(station));
      cells.addAll(
          core.map(InshoreCommand::cells)
              .orElse(Collections.nCopies(2 + STAGES.size(), Double.NaN)));
      cells.add(core.map(station::distanceKm).orElse(Double.NaN));
      cells.add(use(core.map(other -> List.of(station, other)).orElse(List.of(station)), account));
      rows.add(cells);
    }
    return rows;
  }

  private static List<Double> cells(Visited station) {
    List<Double> cells = new ArrayList<>(List.of(station.grid().line(), station.grid().station()));
    InshoreSurvey.COUNTS.forEach(count -> cells.add(station.per10m2(count)));
    return cells;
  }

  /** Enters the stations' nets in the account, and gives their flags. */
  private static String use(List<Visited> stations, Account account) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Visited station : stations) {
      for (Tow net : station.nets()) {
        account.use(net.index());
        flags.addAll(net.flags());
      }
    }
    return Flag.join(flags);
  }
}
