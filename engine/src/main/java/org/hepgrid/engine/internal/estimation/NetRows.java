package org.hepgrid.engine.internal.estimation;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.method.RingNet;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.NetLayer;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.nets.Nets;
import org.hepgrid.engine.internal.nets.Species;
import org.hepgrid.engine.internal.nets.Temperature;
import org.hepgrid.engine.internal.run.Account;
import org.hepgrid.engine.internal.run.Flag;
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
  /** What an estimate takes from a net. Cautions about the rest do not concern it. */
  enum Need {
    EGGS(Set.of(Flag.NO_EGG_ZEROS, Flag.EGGS_UNIDENTIFIED, Flag.UNMATCHED_EGGS)),
    LARVAE(Set.of(Flag.NO_LARVAL_ZEROS, Flag.LARVAE_UNIDENTIFIED, Flag.UNMATCHED_LARVAE)),
    LENGTHS(Set.of(Flag.UNEVEN_LENGTHS)),
    TEMPERATURE(Set.of(Flag.ASSUMED_TEMPERATURE, Flag.ASSUMED_RING_FACTORS));

    private final Set<Flag> cautions;

    Need(Set<Flag> cautions) {
      this.cautions = cautions;
    }
  }

  private final Nets nets;
  private final Constants constants;
  private final Run run;
  private final ZoneOffset offset;
  private @Nullable Table layer;

  public NetRows(Nets nets, Constants constants, Run run) {
    this.nets = nets;
    this.constants = constants;
    this.run = run;
    offset = Observation.localOffset(run);
  }

  public static NetRows read(List<Table> data, Run run) {
    Constants constants = Method.of(run).adapt(Constants.of(run), run);
    if (run.settings().given().contains(Option.CONSTANTS)
        && run.optionalText(Option.SPECIES).isEmpty()) {
      run.assume(Option.SPECIES, constants.species());
    }
    Nets nets = NetTables.read(data, gears(constants, run), run);
    assumeLocalTime(nets, run);
    NetRows rows = new NetRows(nets, constants, run);
    if (data.size() == 1 && NetTables.isPrepared(data.get(0))) {
      rows.layer = new RowsOfNets(data.get(0), rows.nets.all());
    }
    if (Method.of(run) == Method.LO1985 && data.stream().anyMatch(NetTables::isPrepared)) {
      run.notice(
          "A prepared layer has ring nets only if it was prepared with --gears C1,CB,CV,PV.");
    }
    rows.requireGridForPattern();
    return rows;
  }

  /** The gears that count: the user's, or else those that the constants describe. */
  private static Set<String> gears(Constants constants, Run run) {
    return run.optionalText(Option.GEARS)
        .map(list -> Set.copyOf(List.of(list.toUpperCase(Locale.ROOT).split(" *, *"))))
        .orElse(constants.gears().keySet());
  }

  /** Pacific time would put another sea's day tows in the night. */
  private static void assumeLocalTime(Nets nets, Run run) {
    double[] hours =
        nets.all().stream()
            .mapToDouble(net -> net.haul().place().actual().lonLat().longitudeDeg() / 15)
            .sorted()
            .toArray();
    if (hours.length > 0 && !run.settings().given().contains(Option.UTC_OFFSET)) {
      long zone = Math.round(hours[hours.length / 2]);
      if (Math.abs(zone - run.number(Option.UTC_OFFSET)) > 1) {
        run.assume(Option.UTC_OFFSET, Long.toString(zone));
        run.notice(
            "The nets are far from California, so local time is taken as --utc-offset "
                + zone
                + ".");
      }
    }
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
        observations.add(new Observation(net.id(), row, net.haul().place(), cautions(net, needs)));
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
      for (Survey survey : seasonsOf(pattern()).split(all(), (net, reason) -> {}).surveys()) {
        NetLayer.Filing filing =
            new NetLayer.Filing(
                ((Long) survey.key().get(0)).intValue(), (String) survey.key().get(1));
        survey.observations().forEach(one -> byCruise.putIfAbsent(when(one).cruise(), filing));
      }
      layer =
          NetLayer.of(
              nets,
              net ->
                  byCruise.getOrDefault(
                      net.key().visit().cruise(),
                      new NetLayer.Filing(net.haul().localTime(offset).getYear(), "")),
              run);
    }
    return layer;
  }

  private void requireGridForPattern() {
    long offGrid = nets.all().stream().filter(net -> net.haul().place().grid() == null).count();
    if (offGrid == 0 || pattern() == PatternChoice.ALL) {
      return;
    }
    String fault = Account.count(offGrid) + " nets have no CalCOFI line and station";
    if (run.settings().given().contains(Option.PATTERN)) {
      throw new InputException("--pattern picks stations by line and station, and " + fault + ".");
    }
    run.notice("Warning: " + fault + ", so no pattern applies to them and all are kept.");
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

  private static Set<Flag> cautions(Net net, Set<Need> needs) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(net.flags());
    if (net.temperature().source() == Temperature.Source.GIVEN) {
      flags.add(Flag.ASSUMED_TEMPERATURE);
    }
    List<Net.LengthCount> lengths = net.lengths();
    if (lengths != null
        && Math.abs(lengths.stream().mapToDouble(Net.LengthCount::count).sum() - net.larvaeCount())
            > 0.5) {
      flags.add(Flag.UNEVEN_LENGTHS);
    }
    if (net.key().gear().equals(RingNet.CODE)) {
      flags.add(Flag.ASSUMED_RING_FACTORS);
    }
    for (Need need : Need.values()) {
      if (!needs.contains(need)) {
        flags.removeAll(need.cautions);
      }
    }
    return flags;
  }
}
