package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.run.Phrases;

/**
 * Puts the inputs together. The years run from the first landings to the February after the last,
 * if that has a temperature. A fit ends with its last observation, since nothing bears on the
 * recruits after it.
 */
final class StockReader {
  private static final int MOST_YEARS = 200;

  private StockReader() {}

  static StockData read(Inputs inputs, Emphasis emphasis, boolean forFit) {
    Landings landings = new Landings(inputs);
    Environment environment = new Environment(inputs, landings);
    int first = landings.firstYear();
    int last = landings.lastYear() + (environment.has(landings.lastYear() + 1) ? 1 : 0);
    if (last - first >= MOST_YEARS) {
      throw new InputException(
          "The landings run from "
              + first
              + " to "
              + landings.lastYear()
              + "; the model takes "
              + MOST_YEARS
              + " years at most.");
    }
    Observations seen = new Observations(inputs, landings, last);
    if (!seen.afterLastYear.isEmpty()) {
      inputs.run.notice(
          "Warning: the model ends in %d, so it leaves out %s. A year needs its temperature, and the landings of the year before."
              .formatted(last, Phrases.some(seen.afterLastYear)));
    }
    int observed = seen.lastObserved(emphasis);
    if (forFit && observed >= 0 && first + observed < last) {
      last = first + observed;
      inputs.run.notice("The fit ends in " + last + ", with the last observation.");
      seen = new Observations(inputs, landings, last);
    }
    for (Line line : inputs.of(Kind.LANDINGS)) {
      inputs.use(line, line.year() <= last, Observations.OUTSIDE);
    }
    for (Line line : inputs.of(Kind.ENVIRONMENT)) {
      boolean needed = line.year() > first - TemperatureIndex.YEARS && line.year() <= last;
      inputs.use(line, needed && environment.has(line.year()), Observations.OUTSIDE);
    }
    WeightsAtAge weights = new WeightsAtAge(inputs);
    List<StockData.Year> years = new ArrayList<>();
    for (int year = first; year <= last; year++) {
      years.add(year(year, landings.in(year), environment, weights));
    }
    return new StockData(first, years, seen.abundance, seen.samples);
  }

  private static StockData.Year year(
      int calendarYear, double[][] landingsT, Environment environment, WeightsAtAge weights) {
    double[][][] fisheryWeightsG = new double[Ages.QUARTERS][Source.FISHERIES.size()][Ages.COUNT];
    for (int quarter = 1; quarter <= Ages.QUARTERS; quarter++) {
      for (Source fishery : Source.FISHERIES) {
        if (landingsT[quarter - 1][fishery.slot] > 0) {
          fisheryWeightsG[quarter - 1][fishery.slot] =
              weights.get(WeightsAtAge.of(fishery), calendarYear, quarter);
        }
      }
    }
    return new StockData.Year(
        environment.temperatureC(calendarYear),
        environment.indexC(calendarYear),
        environment.mackerelT(calendarYear),
        landingsT,
        fisheryWeightsG,
        weights.get(WeightsAtAge.SURVEY, calendarYear, 1),
        weights.get(WeightsAtAge.FECUNDITY, calendarYear, 1));
  }
}
