package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.stock.internal.synthesis.Emphasis;
import org.hepgrid.stock.internal.synthesis.StockData;
import org.hepgrid.stock.internal.synthesis.TemperatureIndex;

/**
 * Puts the inputs together. The years run from the first landings to the February after the last,
 * if that has a temperature. A fit ends with its last observation, since nothing bears on the
 * recruits after it.
 */
public final class StockDataReader {
  private static final int MOST_YEARS = 200;

  private StockDataReader() {}

  /** Reads them all. Only a fit heeds the emphasis, to find its last observation. */
  public static StockData read(SynthesisRows inputs, Emphasis emphasis, boolean forFit) {
    LandingsReader landings = new LandingsReader(inputs);
    EnvironmentReader environment = new EnvironmentReader(inputs, landings);
    int first = landings.firstYear();
    int last = landings.lastYear() + (environment.has(landings.lastYear() + 1) ? 1 : 0);
    if (last - first >= MOST_YEARS) {
      throw new InputException(
          "synthesis_too_many_years",
          "The landings run from {first} to {last}; the model takes {most} years at most.",
          first,
          landings.lastYear(),
          MOST_YEARS);
    }
    AbundanceAndAgesReader seen = new AbundanceAndAgesReader(inputs, landings, last);
    if (!seen.afterLastYear.isEmpty()) {
      inputs.journal.notice(
          "synthesis_observations_too_late",
          "Warning: the model ends in {year}, so it leaves out {observations}. A year needs its temperature, and the landings of the year before.",
          last,
          seen.afterLastYear);
    }
    int observed = seen.lastObserved(emphasis);
    if (forFit && observed >= 0 && first + observed < last) {
      last = first + observed;
      inputs.journal.notice(
          "synthesis_fit_ends_early", "The fit ends in {year}, with the last observation.", last);
      seen = new AbundanceAndAgesReader(inputs, landings, last);
    }
    for (InputRow row : inputs.of(SynthesisInput.LANDINGS)) {
      inputs.use(row, row.year() <= last, SynthesisRows.OUTSIDE);
    }
    for (InputRow row : inputs.of(SynthesisInput.ENVIRONMENT)) {
      boolean needed = row.year() > first - TemperatureIndex.YEARS && row.year() <= last;
      inputs.use(row, needed && environment.has(row.year()), SynthesisRows.OUTSIDE);
    }
    WeightsAtAgeReader weights =
        new WeightsAtAgeReader(inputs.of(SynthesisInput.WEIGHTS), inputs.journal);
    List<StockData.YearFacts> years = new ArrayList<>();
    for (int year = first; year <= last; year++) {
      double[][] landingsT = landings.in(year);
      years.add(
          new StockData.YearFacts(
              environment.temperatureC(year),
              environment.indexC(year),
              environment.mackerelT(year),
              landingsT,
              weights.in(year, (quarter, fishery) -> landingsT[quarter - 1][fishery.slot] > 0)));
    }
    return new StockData(first, years, seen.abundance, seen.samples);
  }
}
