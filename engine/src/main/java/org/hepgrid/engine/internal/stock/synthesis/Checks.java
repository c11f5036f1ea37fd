package org.hepgrid.engine.internal.stock.synthesis;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.InputException;

/** What a fit needs of its data, and what the user must be told of its outcome. */
final class Checks {
  private static final int LEAST_YEARS = 5;
  private static final int LEAST_READINGS = 3;

  private Checks() {}

  static void beforeFit(Model model) {
    StockData data = model.data();
    if (data.size() < LEAST_YEARS) {
      throw new InputException(
          "Too few years: the landings and observations span %s to %s, and a fit needs %s years."
              .formatted(data.firstYear(), data.firstYear() + data.size() - 1, LEAST_YEARS));
    }
    if (model.indices().isEmpty()) {
      throw new InputException(
          "A fit needs abundances in the years of the landings, with an emphasis above 0: a table of year,index,value, or the output of hep.");
    }
    for (Index index : model.indices()) {
      List<String> years =
          data.readings(index).stream()
              .map(r -> Integer.toString(data.firstYear() + r.year()))
              .toList();
      if (years.size() < LEAST_READINGS) {
        throw new InputException(
            "Too few years of %s: it has %s, and its spread needs %s. --emphasis %s=0 leaves it out of the fit."
                .formatted(index.key(), String.join(" and ", years), LEAST_READINGS, index.key()));
      }
    }
  }

  /** The first landings that the stock cannot supply, as a sentence. */
  static Optional<String> shortfall(Population population) {
    StockData data = population.data;
    for (int year = 0; year < data.size(); year++) {
      for (int quarter = 1; quarter <= Ages.QUARTERS; quarter++) {
        Harvest harvest = population.harvest(year, quarter);
        for (Source fishery : Source.FISHERIES) {
          // A fit that is held up by the limit of effort may rest just short of it.
          if (harvest.effort[fishery.slot] > 0.99 * Harvest.MOST_EFFORT) {
            return Optional.of(
                String.format(
                    Locale.ROOT,
                    "The stock cannot supply the landings of %s in %d, quarter %d: %,.0f t were landed, and 95%% of the fish open to it give %,.0f t.",
                    fishery.key(),
                    data.firstYear() + year,
                    quarter,
                    data.year(year).landingsT()[quarter - 1][fishery.slot],
                    harvest.caughtT[fishery.slot]));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The cautions that hold for every row of a fit. */
  static Set<Caution> cautions(Fitter.Fit fit) {
    Model model = fit.best().model;
    Set<Caution> cautions = EnumSet.noneOf(Caution.class);
    if (!fit.converged()) {
      cautions.add(Caution.NOT_CONVERGED);
    }
    if (!model.hasAges()) {
      cautions.add(Caution.NO_AGES);
    }
    if (!model.indices().contains(Index.EPM)) {
      cautions.add(Caution.NO_SCALE);
    } else if (Math.abs(fit.best().of(Index.EPM).meanDeviation()) > Math.log(2)) {
      cautions.add(Caution.MISSES_EPM);
    }
    if (model.hasAges()
        && model.indices().stream()
            .anyMatch(index -> fit.best().of(index).rootMeanSquare() < IndexFit.LEAST_SPREAD)) {
      cautions.add(Caution.OVERFITTED);
    }
    return cautions;
  }
}
