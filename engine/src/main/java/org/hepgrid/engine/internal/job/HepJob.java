package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.production.LarvalFit;
import org.hepgrid.engine.internal.production.Production;
import org.hepgrid.engine.internal.production.ProductionModel;
import org.hepgrid.engine.internal.production.SurveyCatch;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.jspecify.annotations.Nullable;

/** Historical egg production in each survey. */
public final class HepJob {
  private final Run run;
  private final NetRows rows;
  private final List<Net> nets;
  private final Set<String> withUnmeasuredNets = new HashSet<>();

  private HepJob(NetRows rows, Run run) {
    this.run = run;
    this.rows = rows;
    nets = rows.nets().all();
  }

  /** A row for each survey. */
  public static Table run(List<Table> data, Run run) {
    return new HepJob(NetRows.read(data, run), run).table();
  }

  private Table table() {
    Constants constants = rows.constants();
    Series series = series();
    Set<String> chosen = new HashSet<>(series.chosen(run).stream().map(Survey::id).toList());
    Placement placement = new Placement(series, run);
    Weighting weighting = Named.pick(Weighting.all(), run.text(Option.WEIGHTS));
    LarvalFit fit = Named.pick(LarvalFit.all(), run.text(Option.FIT));
    // Every survey is fitted, chosen or not, because sparse ones borrow the others' means.
    List<SurveyCatch> catches = new ArrayList<>();
    for (Layout layout : placement.layOut(series.surveys())) {
      catches.add(new SurveyCatch(layout, weighting.weigh(layout), nets, fit, constants, run));
    }
    ProductionModel model = new ProductionModel(catches, run);
    EstimateColumns estimates = new EstimateColumns(run);
    TableBuilder table =
        series.newTable("hep").columns(Long.class, "stations", "positive_stations");
    EstimateColumns.declare(table, "p0");
    table
        .columns(Double.class, "ph", "alpha", "beta", "incubation_days")
        .columns(String.class, "flags");
    int done = 0;
    for (SurveyCatch survey : catches) {
      Layout layout = survey.sample().layout();
      run.progress("Estimating " + layout.survey().id(), 0.5 + 0.5 * done++ / catches.size());
      if (chosen.contains(layout.survey().id())) {
        List<@Nullable Object> cells = series.newRow(layout.survey());
        cells.addAll(cells(survey, model, placement.settle(layout), estimates));
        table.row(cells);
      }
    }
    placement.warn();
    estimates.explainFlags();
    return table.build();
  }

  private List<Object> cells(
      SurveyCatch survey, ProductionModel model, Set<Flag> flags, EstimateColumns estimates) {
    Production whole = model.estimate(survey, survey.sample().sums());
    flags.addAll(whole.flags());
    if (withUnmeasuredNets.contains(survey.sample().layout().survey().id())) {
      flags.add(Flag.UNMEASURED_NETS);
    }
    if (flags.contains(Flag.NO_LENGTHS) && run.settings().given().contains(Option.FIT)) {
      run.notice("--fit has no effect on surveys whose larvae have no lengths.");
    }
    List<Object> cells = new ArrayList<>(List.of(survey.sample().size(), whole.positiveStations()));
    cells.addAll(
        estimates.cells(
            survey.sample(), sums -> replicate(survey, model, sums, whole, flags), flags));
    cells.addAll(
        List.of(
            whole.hatchingPer10m2PerDay(),
            whole.alphaPerDay(),
            whole.beta(),
            whole.incubationDays()));
    cells.add(estimates.flagsCell(flags));
    return cells;
  }

  private static double replicate(
      SurveyCatch survey, ProductionModel model, Sums sums, Production whole, Set<Flag> flags) {
    Production replicate = model.estimate(survey, sums);
    if (replicate.isSparse() && !whole.isSparse()) {
      flags.add(Flag.SPARSE_REPLICATES);
    }
    return replicate.spawningPer10m2PerDay();
  }

  private Series series() {
    if (nets.stream().noneMatch(Net::hasEggCount) || nets.stream().noneMatch(Net::hasLarvaeCount)) {
      throw new InputException(
          "Egg production needs counts of both eggs (erdCalCOFIeggcnt) and larvae (erdCalCOFIlrvsiz"
              + " or erdCalCOFIlrvcnt), in nets of gear "
              + String.join(", ", new TreeSet<>(rows.constants().gears().keySet()))
              + "; no net has a count of "
              + (nets.stream().noneMatch(Net::hasEggCount) ? "eggs." : "larvae."));
    }
    Set<String> coldCruises = new TreeSet<>();
    List<Observation> usable =
        rows.observations(
            EnumSet.allOf(NetRows.Need.class), row -> objection(nets.get(row), coldCruises));
    if (!coldCruises.isEmpty()) {
      run.notice(
          "Cruises with no temperature are left out, unless --temperature gives one: "
              + Phrases.some(coldCruises)
              + ".");
    }
    Series series = rows.series(usable);
    return new Series(
        series.keyColumns(), series.surveys().stream().map(this::measuredAlike).toList());
  }

  private static Optional<String> objection(Net net, Set<String> cruisesWithoutTemperature) {
    if (!net.hasEggCount()) {
      return Optional.of("not examined for eggs");
    }
    if (!net.hasLarvaeCount()) {
      return Optional.of("not examined for larvae");
    }
    if (!net.temperature().isKnown()) {
      cruisesWithoutTemperature.add(net.key().visit().cruise());
      return Optional.of("its cruise has no temperature (from erdCalCOFIstns or --temperature)");
    }
    return Optional.empty();
  }

  /**
   * A survey with measured larvae is fitted by length, so nets with only a total cannot join it.
   */
  private Survey measuredAlike(Survey survey) {
    boolean anyMeasured =
        survey.observations().stream()
            .map(one -> nets.get(one.row()).lengths())
            .anyMatch(lengths -> lengths != null && !lengths.isEmpty());
    List<Observation> kept = new ArrayList<>();
    for (Observation one : survey.observations()) {
      if (anyMeasured && nets.get(one.row()).lengths() == null) {
        run.account().leaveOut(one.id(), "its larvae were counted but not all measured");
        withUnmeasuredNets.add(survey.id());
      } else {
        kept.add(one);
      }
    }
    return new Survey(survey.key(), kept);
  }
}
