package org.hepgrid.engine.internal.job;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.random.Well19937c;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.Estimation;
import org.hepgrid.engine.internal.estimation.FittedProduction;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.estimation.PointRows;
import org.hepgrid.engine.internal.estimation.ProductionTarget;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.Nets;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.production.LarvalFit;
import org.hepgrid.engine.internal.resampling.Estimate;
import org.hepgrid.engine.internal.resampling.VarianceMethod;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.simulation.Coast;
import org.hepgrid.engine.internal.simulation.Cruise;
import org.hepgrid.engine.internal.simulation.Performance;
import org.hepgrid.engine.internal.simulation.Stock;
import org.hepgrid.engine.internal.simulation.StockSize;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Series;
import org.hepgrid.engine.internal.survey.Station;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.engine.internal.weighting.Weights;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Parallel;

/** Scores every weighting, fit and variance on simulated surveys of a known truth. */
public final class StudyJob {
  // Enough for a standard error within 5%, at a fifth of the usual cost.
  private static final String BOOTSTRAP_ROUNDS = "200";

  private final Run run;
  private final Coast coast;
  private final List<Cruise.Stop> stops;
  private final List<StockSize> sizes;
  private final List<VarianceMethod> variances;
  private final TableBuilder table =
      new TableBuilder("study")
          .columns(String.class, "stock", "weights", "fit", "variance")
          .columns(Long.class, "surveys")
          .columns(Double.class, "true_p0", "bias", "bias_mcse", "rmse", "rmse_mcse")
          .columns(Double.class, "coverage", "coverage_mcse", "se_over_sd")
          .columns(String.class, "flags");

  /** A row for each stock, weighting, fit and variance. */
  public static Table run(List<Table> data, Run run) {
    if (!run.settings().given().contains(Option.ROUNDS)) {
      run.assume(Option.ROUNDS, BOOTSTRAP_ROUNDS);
    }

    StudyJob study = new StudyJob(data, run);
    study.sizes.forEach(study::score);
    run.notice(
        "These surveys are simulated. Bias and rmse are shares of the truth; mcse is a Monte Carlo standard error.");
    return study.table.build();
  }

  private StudyJob(List<Table> data, Run run) {
    this.run = run;
    variances =
        run.settings().given().contains(Option.VARIANCE)
            ? List.of(VarianceMethod.of(run))
            : VarianceMethod.all();
    List<Observation> design;
    if (data.isEmpty()) {
      design =
          SimulateJob.places(PatternChoice.CORE).stream()
              .map(place -> new Observation(0, 0, place, Set.of()))
              .toList();
    } else {
      design = new PointRows(PointRows.only(data), run).observations(row -> true, "");
      run.assume(Option.PATTERN, "all");
    }
    Series series = Series.ofOne(design);
    Placement placement = new Placement(series, run);
    Layout layout = placement.layOut(series.surveys()).get(0);
    placement.settle(layout);
    placement.warn();
    List<Place> places = layout.stations().stream().map(Station::place).toList();
    coast = new Coast(placement.frame(), run);
    stops = coast.stops(places);
    String stock = run.text(Option.STOCK);
    sizes =
        Arrays.stream(StockSize.values())
            .filter(size -> stock.equals(StockSize.DECLINING) || size.key().equals(stock))
            .toList();
  }

  private void score(StockSize size) {
    Stock stock = StockSize.stock(size.key(), 0);
    // The simulated nets have an account and warnings of their own, which do not concern the user.
    Run quiet = run.aside();
    // These serve only a design so sparse that none of its surveys can estimate the rates.
    quiet.assume(Option.ALPHA, Double.toString(Stock.ALPHA_PER_DAY));
    quiet.assume(Option.BETA, Double.toString(Stock.BETA));
    ProductionTarget target =
        new ProductionTarget(new NetRows(sail(stock, size), Constants.ANCHOVY, quiet), quiet);
    Estimation<FittedProduction> estimation = new Estimation<>(target, quiet);
    List<Weighting> weightings = chosen(estimation.usableWeightings(run), Option.WEIGHTS);
    for (Weighting weighting : weightings) {
      run.progress(
          "Simulated " + size.key() + " stock, " + weighting.name() + " weights",
          0.3
              + 0.7
                  * (sizes.indexOf(size)
                      + (double) weightings.indexOf(weighting) / weightings.size())
                  / sizes.size());
      Weighting.Weigher weigher = estimation.scene().prepare(weighting);
      IdentityHashMap<Layout, Weights> weights = new IdentityHashMap<>();
      List<Weights> all = Parallel.map(estimation.layouts(), weigher::weigh);
      estimation.layouts().forEach(layout -> weights.put(layout, all.get(weights.size())));
      for (LarvalFit fit : chosen(LarvalFit.all(), Option.FIT)) {
        List<FittedProduction> surveys =
            target.fit(
                estimation.layouts(), layout -> Objects.requireNonNull(weights.get(layout)), fit);
        for (VarianceMethod variance : variances) {
          List<Estimate> estimates =
              Parallel.map(surveys, survey -> survey.estimate(variance, run));
          addRow(
              List.of(size.key(), weighting.name(), fit.name(), variance.name()),
              estimates,
              coast.meanPer10m2PerDay(stock));
        }
      }
    }
  }

  private Nets sail(Stock stock, StockSize size) {
    int[] seed = {(int) run.number(Option.SEED), size.key().hashCode()};
    Cruise cruise = new Cruise(Constants.ANCHOVY, new Well19937c(seed));
    List<Net> nets = new ArrayList<>();
    for (int survey = 0; survey < run.number(Option.SIMULATIONS); survey++) {
      run.heartbeat();
      cruise.sail(
          YearMonth.of(2001 + survey / 2, survey % 2 == 0 ? Month.JANUARY : Month.APRIL),
          stops,
          stock,
          nets);
    }
    return new Nets(nets, Constants.ANCHOVY.species());
  }

  private void addRow(List<String> names, List<Estimate> estimates, double truth) {
    Performance score = Performance.of(estimates, truth);
    List<Object> cells = new ArrayList<>(names);
    cells.addAll(
        List.of(
            estimates.size(),
            truth,
            score.bias(),
            score.biasError(),
            score.rmse(),
            score.rmseError()));
    cells.addAll(
        List.of(score.coverage(), score.coverageError(), score.seOverSd(), Flag.SIMULATED.code()));
    table.row(cells);
  }

  /** Every way, unless the user named one. */
  private <T extends Named> List<T> chosen(List<T> ways, Option option) {
    if (!run.settings().given().contains(option)) {
      return ways;
    }
    return ways.stream().filter(way -> way.name().equals(run.text(option))).toList();
  }
}
