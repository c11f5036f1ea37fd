package org.hepgrid.engine.internal.job;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.random.Well19937c;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.estimation.NetRows;
import org.hepgrid.engine.internal.frame.CoreFrame;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.Nets;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.result.Carried;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.simulation.Coast;
import org.hepgrid.engine.internal.simulation.Cruise;
import org.hepgrid.engine.internal.simulation.Stock;
import org.hepgrid.engine.internal.simulation.StockSize;
import org.hepgrid.engine.internal.survey.PatternChoice;
import org.jspecify.annotations.Nullable;

/** Simulates winter and spring surveys of a pattern's stations. The truth is the core frame's. */
public final class SimulateJob {
  private static final int FIRST_YEAR = 2001;

  private SimulateJob() {}

  static List<Place> places(PatternChoice pattern) {
    return pattern.stations().stream().map(station -> new Place(station, null)).toList();
  }

  /** A prepared layer, with each survey's true P0 in {@code true_p0}. */
  public static Table run(Run run) {
    Coast coast = new Coast(CoreFrame.get(), run);
    PatternChoice pattern = PatternChoice.named(run.text(Option.PATTERN));
    if (pattern == PatternChoice.ALL) {
      throw new InputException(
          "Simulated surveys need a pattern with a list of stations, not 'all'.");
    }
    List<Cruise.Stop> stops = coast.stops(places(pattern));
    Constants constants = Constants.ANCHOVY;
    Cruise cruise = new Cruise(constants, new Well19937c((long) run.number(Option.SEED)));
    int years = (int) run.number(Option.YEARS);
    List<Net> nets = new ArrayList<>();
    List<Double> truths = new ArrayList<>();
    for (int year = 0; year < years; year++) {
      run.progress("Simulating", (double) year / years);
      Stock stock = StockSize.stock(run.text(Option.STOCK), year / Math.max(1.0, years - 1));
      for (Month month : List.of(Month.JANUARY, Month.APRIL)) {
        cruise.sail(YearMonth.of(FIRST_YEAR + year, month), stops, stock, nets);
      }
      truths.addAll(
          Collections.nCopies(nets.size() - truths.size(), coast.meanPer10m2PerDay(stock)));
    }
    run.notice(
        "These catches are simulated, with alpha "
            + Stock.ALPHA_PER_DAY
            + " per day and beta "
            + Stock.BETA
            + ".");
    Table layer = new NetRows(new Nets(nets, constants.species()), constants, run).layer();
    TableBuilder result = Carried.columns(layer, List.of(), run).columns(Double.class, "true_p0");
    for (int row = 0; row < layer.size(); row++) {
      List<@Nullable Object> cells = Carried.cells(layer, row);
      cells.add(truths.get(row));
      result.row(cells);
    }
    return result.geometries(Fix.WGS84, layer::geometry).build();
  }
}
