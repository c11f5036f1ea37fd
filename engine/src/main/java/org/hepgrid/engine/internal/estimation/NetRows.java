package org.hepgrid.engine.internal.estimation;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.NetLayer;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.nets.Nets;
import org.hepgrid.engine.internal.nets.Species;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Groups;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.survey.Seasons;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Survey;
import org.jspecify.annotations.Nullable;

/** Nets on their way into surveys. */
public final class NetRows {
  private final Nets nets;
  private final Constants constants;
  private final Run run;
  private final ZoneOffset offset;
  private @Nullable Table prepared;
  private @Nullable Table layer;

  public NetRows(Nets nets, Constants constants, Run run) {
    this.nets = nets;
    this.constants = constants;
    this.run = run;
    offset = Observation.localOffset(run);
  }

  /** Reads the nets of raw tables or of a prepared layer. */
  public static NetRows read(List<Table> data, Run run) {
    boolean refiles =
        Stream.of(Option.MONTHS, Option.CRUISES, Option.UTC_OFFSET, Option.PATTERN)
            .anyMatch(run.settings().given()::contains);
    Constants constants = Method.of(run).adapt(Constants.of(run), run);
    NetRows rows = new NetRows(NetInput.read(data, constants, run), constants, run);
    if (data.size() == 1 && NetTables.isPrepared(data.get(0))) {
      rows.prepared = data.get(0);
      if (!refiles) {
        rows.layer = new RowsOfNets(data.get(0), rows.nets.all(), null);
      }
    }
    return rows;
  }

  public Nets nets() {
    return nets;
  }

  /** The user's value; or else eggs, if any net has a count of them; or else larvae. */
  public String valueName() {
    return run.optionalText(Option.VALUE)
        .orElse(nets.all().stream().anyMatch(Net::hasEggCount) ? "eggs" : "larvae");
  }

  /** The constants, once it is sure that they are this species'. */
  Constants constants() {
    if (nets.species().isEmpty()) {
      run.notice(
          "The files name no species; the constants of " + constants.species() + " are used.");
    } else if (!Species.areOne(nets.species(), constants.species())) {
      throw new InputException(
          "The catches are of "
              + nets.species()
              + ", and the corrections and growth curves are those of "
              + constants.species()
              + ". Give --constants a file for this species; 'hepgrid constants' prints the pattern.");
    }
    for (Net net : nets.all()) {
      if (!constants.gears().containsKey(net.key().gear())) {
        throw new InputException(
            "There are no corrections for gear "
                + net.key().gear()
                + ": add them to a file for --constants.");
      }
    }
    return constants;
  }

  /**
   * The nets that can be used.
   *
   * @param objection the reason for leaving a row out, if there is one
   */
  List<Observation> observations(Set<Need> needs, Function<Integer, Optional<String>> objection) {
    List<Observation> observations = new ArrayList<>();
    for (int row = 0; row < nets.all().size(); row++) {
      Net net = nets.all().get(row);
      Optional<String> reason = objection.apply(row);
      if (reason.isPresent()) {
        run.account().leaveOut(net.id(), reason.get());
      } else {
        observations.add(
            new Observation(net.id(), row, net.haul().place(), Need.cautions(net, needs)));
      }
    }
    return observations;
  }

  /** Surveys by year and season, or by the columns of the prepared layer that the user names. */
  public Series series(List<Observation> observations) {
    Seasons seasons = seasonsOf(pattern());
    List<String> by = PointRows.byColumns(run);
    if (by.isEmpty() || by.equals(List.of("year", "season"))) {
      return seasons.split(observations, this::leaveOut).on(pattern());
    }
    if (run.settings().given().contains(Option.MONTHS)
        && by.stream().noneMatch("season"::equalsIgnoreCase)) {
      run.notice(
          "Warning: --by takes nets of every month, whatever --months says. Add season to it, to keep to those months.");
    }
    if (by.stream().anyMatch("season"::equalsIgnoreCase)) {
      warnOfSharedCruises();
    }
    return Groups.by(by, layer(), seasons.kept(observations, this::leaveOut), run).on(pattern());
  }

  /** Every net at a pattern's stations, by year and season. */
  public Series seasons(PatternChoice pattern) {
    return seasonsOf(pattern).split(all(), this::leaveOut);
  }

  /** The nets that a pattern and the list of cruises keep. */
  public List<Observation> kept(PatternChoice pattern) {
    return seasonsOf(pattern).kept(all(), this::leaveOut);
  }

  public PatternChoice pattern() {
    return PatternChoice.named(run.text(Option.PATTERN));
  }

  /**
   * The prepared layer. A cruise is filed under the first survey that any of its nets puts it in.
   */
  public Table layer() {
    if (layer == null) {
      Map<String, NetLayer.Filing> byCruise = new HashMap<>();
      for (Survey survey : surveysOfAllNets()) {
        NetLayer.Filing filing =
            new NetLayer.Filing(
                ((Long) survey.key().get(0)).intValue(), (String) survey.key().get(1));
        survey.observations().forEach(one -> byCruise.putIfAbsent(when(one).cruise(), filing));
      }
      Function<Net, NetLayer.Filing> filing =
          net ->
              byCruise.getOrDefault(
                  net.key().visit().cruise(),
                  new NetLayer.Filing(net.haul().localTime(offset).getYear(), ""));
      layer =
          prepared == null
              ? NetLayer.of(nets, filing, run)
              : new RowsOfNets(prepared, nets.all(), filing);
    }
    return layer;
  }

  private void warnOfSharedCruises() {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new TreeSet<>();
    for (Survey survey : surveysOfAllNets()) {
      survey.observations().stream()
          .map(one -> when(one).cruise())
          .distinct()
          .filter(cruise -> !seen.add(cruise))
          .forEach(shared::add);
    }
    if (!shared.isEmpty()) {
      run.notice(
          "Warning: with this --by, a cruise that is in two surveys counts in the first alone: "
              + Phrases.some(shared)
              + ".");
    }
  }

  /** For filing alone, so it enters nothing in the account. */
  private List<Survey> surveysOfAllNets() {
    return seasonsOf(pattern()).split(all(), (net, reason) -> {}).surveys();
  }

  private List<Observation> all() {
    return IntStream.range(0, nets.all().size())
        .mapToObj(
            row -> {
              Net net = nets.all().get(row);
              return new Observation(net.id(), row, net.haul().place(), net.flags());
            })
        .toList();
  }

  private Seasons seasonsOf(PatternChoice pattern) {
    return new Seasons(pattern, this::when, run);
  }

  private Observation.When when(Observation observation) {
    Net net = nets.all().get(observation.row());
    return new Observation.When(
        net.key().visit().cruise(), YearMonth.from(net.haul().localTime(offset)));
  }

  private void leaveOut(Observation observation, String reason) {
    run.account().leaveOut(observation.id(), reason);
  }
}
