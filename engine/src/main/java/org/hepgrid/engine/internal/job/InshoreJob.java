package org.hepgrid.engine.internal.job;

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
import org.hepgrid.engine.internal.estimation.InshoreSurvey;
import org.hepgrid.engine.internal.estimation.InshoreSurvey.Visited;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/** The inshore stations' series, or their pairs with the nearest core stations. */
public final class InshoreJob {
  private static final List<String> STAGES = List.of("eggs", "larvae", "total");

  private final Run run;
  private final Series series;
  private final boolean pairs;
  private final TableBuilder table;

  /** A row for each survey, or for each inshore station of each survey. */
  public static Table run(List<Table> data, Run run) {
    NetRows rows = NetRows.read(data, run);
    InshoreJob job = new InshoreJob(rows.seasons(PatternChoice.STATIONS_75), run);
    boolean anyEggs = false;
    boolean anyLarvae = false;
    for (Survey survey : job.series.chosen(run)) {
      InshoreSurvey stations = InshoreSurvey.of(survey, rows.nets().all());
      job.add(survey, stations);
      survey
          .observations()
          .forEach(
              one ->
                  run.account()
                      .leaveOut(
                          one.id(),
                          job.pairs ? "neither inshore nor paired" : "not at an inshore station"));
      List<Net> nets = stations.inshore().stream().flatMap(one -> one.nets().stream()).toList();
      anyEggs |= nets.stream().anyMatch(Net::hasEggCount);
      anyLarvae |= nets.stream().anyMatch(Net::hasLarvaeCount);
    }
    if (!anyEggs && !anyLarvae) {
      throw new InputException(
          "No survey has a count at an inshore (SCCOOS) station. They have been towed since 2004.");
    }
    if (!anyEggs || !anyLarvae) {
      String missing = anyEggs ? "larvae" : "eggs";
      run.notice(
          "Warning: the files give no "
              + missing
              + " at any inshore station, so those columns and the totals are empty, not zero. A file that lists no inshore"
              + " station says nothing of them; download it with the SCCOOS stations.");
    }
    return job.table.build();
  }

  private InshoreJob(Series series, Run run) {
    this.run = run;
    this.series = series;
    pairs = run.isOn(Option.PAIRS);
    table = series.newTable("inshore");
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
    table.columns(String.class, "flags");
  }

  private void add(Survey survey, InshoreSurvey stations) {
    if (!pairs && !stations.inshore().isEmpty()) {
      List<@Nullable Object> cells = series.newRow(survey);
      InshoreSurvey.COUNTS.forEach(count -> cells.addAll(stations.summary(count)));
      cells.add(use(stations.inshore()));
      table.row(cells);
    }
    for (Visited station : pairs ? stations.inshore() : List.<Visited>of()) {
      Optional<Visited> core = stations.nearestCore(station);
      List<@Nullable Object> cells = series.newRow(survey);
      cells.addAll(cells(station));
      cells.addAll(
          core.map(InshoreJob::cells).orElse(Collections.nCopies(2 + STAGES.size(), Double.NaN)));
      cells.add(core.map(station::distanceKm).orElse(Double.NaN));
      cells.add(use(core.map(other -> List.of(station, other)).orElse(List.of(station))));
      table.row(cells);
    }
  }

  private static List<Double> cells(Visited station) {
    List<Double> cells = new ArrayList<>(List.of(station.grid().line(), station.grid().station()));
    InshoreSurvey.COUNTS.forEach(count -> cells.add(station.per10m2(count)));
    return cells;
  }

  /** Enters the stations' nets in the account, and gives their flags. */
  private String use(List<Visited> stations) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Visited station : stations) {
      for (Net net : station.nets()) {
        run.account().use(net.id());
        flags.addAll(net.flags());
      }
    }
    return Flag.join(flags);
  }
}
