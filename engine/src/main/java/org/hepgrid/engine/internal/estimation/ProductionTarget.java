package org.hepgrid.engine.internal.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.production.CurveVariance;
import org.hepgrid.engine.internal.production.LarvalFit;
import org.hepgrid.engine.internal.production.ProductionModel;
import org.hepgrid.engine.internal.production.SurveyCatch;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.notice.internal.Parallel;

/** Historical egg production, from the nets whose eggs, larvae and temperature are all known. */
public final class ProductionTarget implements Target<FittedProduction> {
  private final Run run;
  private final NetRows rows;
  private final List<Net> nets;
  private final Constants constants;

  private final Series series;

  /** Sorts the usable nets into surveys. */
  public ProductionTarget(NetRows rows, Run run) {
    this.run = run;
    this.rows = rows;
    nets = rows.nets().all();
    constants = rows.constants();
    if (Method.of(run) != Method.LO1985
        && !run.isOn(Option.METHODS)
        && run.optionalText(Option.RING_LARVAE).isPresent()) {
      run.notice("--ring-larvae has no effect without --method lo1985.");
    }
    series = usableSeries();
    countLarvaeOutsideClasses();
  }

  @Override
  public String column() {
    return "p0";
  }

  @Override
  public String name() {
    return "egg production";
  }

  @Override
  public String unit() {
    return "per 10 m² per day";
  }

  @Override
  public List<String> rateColumns() {
    return List.of("ph", "alpha", "beta", "incubation_days");
  }

  @Override
  public Series series() {
    return series;
  }

  @Override
  public boolean borrowsAcrossSurveys() {
    return true;
  }

  @Override
  public List<FittedProduction> fit(List<Layout> layouts, Weighting.Weigher weigher) {
    return fit(layouts, weigher, Named.pick(LarvalFit.all(), run.text(Option.FIT)));
  }

  /** Fits the surveys, in order, with one of the larval fits. */
  public List<FittedProduction> fit(
      List<Layout> layouts, Weighting.Weigher weigher, LarvalFit fit) {
    List<SurveyCatch> catches =
        Parallel.map(
            layouts,
            layout -> new SurveyCatch(layout, weigher.weigh(layout), nets, fit, constants, run));
    if (run.settings().given().contains(Option.FIT)
        && Method.of(run) == Method.NOAA2016
        && !catches.stream().allMatch(SurveyCatch::isMeasured)) {
      run.notice("--fit has no effect on surveys whose larvae have no lengths.");
    }
    ProductionModel model = new ProductionModel(catches, run);
    List<Optional<CurveVariance.Spread>> spreads = curveSpreads(catches, fit);
    List<FittedProduction> fitted = new ArrayList<>();
    for (SurveyCatch survey : catches) {

      fitted.add(
          new FittedProduction(
              survey, model, spreads.get(fitted.size()).orElse(null), Method.of(run)));
    }
    return fitted;
  }

  /** Whether the user's variance comes from the curves, and so gives the rates intervals too. */
  public boolean hasCurveVariance() {
    return Named.names(CurveVariance.all()).contains(run.text(Option.VARIANCE));
  }

  private List<Optional<CurveVariance.Spread>> curveSpreads(
      List<SurveyCatch> catches, LarvalFit fit) {
    if (!hasCurveVariance()) {
      return Collections.nCopies(catches.size(), Optional.empty());
    }
    if (!fit.name().equals("nls")) {
      throw new InputException(
          "--variance "
              + run.text(Option.VARIANCE)
              + " needs --fit nls; with another fit, choose another variance.");
    }
    return Named.pick(CurveVariance.all(), run.text(Option.VARIANCE)).of(catches, run);
  }

  private Series usableSeries() {
    if (nets.stream().noneMatch(Net::hasEggCount) || nets.stream().noneMatch(Net::hasLarvaeCount)) {
      throw new InputException(
          "Egg production needs counts of both eggs (erdCalCOFIeggcnt) and larvae (erdCalCOFIlrvsiz"
              + " or erdCalCOFIlrvcnt), in nets of gear "
              + String.join(", ", new TreeSet<>(constants.gears().keySet()))
              + "; no net has a count of "
              + (nets.stream().noneMatch(Net::hasEggCount) ? "eggs." : "larvae."));
    }
    Set<String> coldCruises = new TreeSet<>();
    List<Observation> usable =
        rows.observations(EnumSet.allOf(Need.class), row -> objection(nets.get(row), coldCruises));
    if (!coldCruises.isEmpty()) {
      run.notice(
          "Cruises with no temperature are left out, unless --temperature gives one: "
              + Phrases.some(coldCruises)
              + ".");
    }
    return new MeasuredNets(nets, run).alike(rows.series(usable));
  }

  private void countLarvaeOutsideClasses() {
    double[] shortInLong = new double[3];
    series.surveys().stream()
        .flatMap(survey -> survey.observations().stream())
        .flatMap(
            one ->
                Objects.requireNonNullElse(
                    nets.get(one.row()).lengths(), List.<Net.LengthCount>of())
                    .stream())
        .forEach(
            item -> {
              int lengthClass = constants.classes().classOf(item.preservedMm());
              shortInLong[
                      lengthClass < 0 ? 0 : (lengthClass < constants.classes().count() ? 1 : 2)] +=
                  item.count();
            });
    if (shortInLong[0] + shortInLong[2] > 0) {
      run.notice(
          String.format(
              Locale.ROOT,
              "Of the whole series' measured larvae, %,.0f are in the length classes, %,.0f are shorter and count as eggs, and %,.0f are longer and are dropped.%s",
              shortInLong[1],
              shortInLong[0],
              shortInLong[2],
              shortInLong[1] == 0 ? " Are the lengths in millimetres?" : ""));
    }
  }

  private Optional<String> objection(Net net, Set<String> cruisesWithoutTemperature) {
    if (!net.hasEggCount()) {
      return Optional.of("not examined for eggs");
    }
    if (!net.hasLarvaeCount()) {
      return Optional.of("not examined for larvae");
    }
    if (!Objects.requireNonNull(constants.gears().get(net.key().gear())).correctsLarvae()) {
      run.notice(
          "Ring nets are left out, unless --ring-larvae gives their factors for larvae, which Lo does not print.");
      return Optional.of("a ring net, with no factors for its larvae (--ring-larvae)");
    }
    if (!net.temperature().isKnown()) {
      cruisesWithoutTemperature.add(net.key().visit().cruise());
      return Optional.of("its cruise has no temperature (from erdCalCOFIstns or --temperature)");
    }
    return Optional.empty();
  }
}
