package org.hepgrid.stock.internal.synthesis;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;

/** What a fit needs of its data, and what the user must be told of its outcome. */
final class FitDiagnostics {
  private static final int LEAST_YEARS = 5;
  private static final int LEAST_READINGS = 3;

  private FitDiagnostics() {}

  static void beforeFit(SynthesisModel model) {
    StockData data = model.data();
    if (data.size() < LEAST_YEARS) {
      throw new DataException(
          "synthesis_too_few_years",
          "Too few years: the landings and observations span {first} to {last}, and a fit needs {needed} years.",
          data.firstYear(),
          data.firstYear() + data.size() - 1,
          LEAST_YEARS);
    }
    if (model.indices().isEmpty()) {
      throw new DataException(
          "synthesis_no_abundance",
          "A fit needs abundances in the years of the landings, with an emphasis above 0: a table of year,index,value, or the output of hep.");
    }
    for (AbundanceIndex index : model.indices()) {
      List<String> years =
          data.readings(index).stream()
              .map(r -> Integer.toString(data.firstYear() + r.year()))
              .toList();
      if (years.size() < LEAST_READINGS) {
        throw new DataException(
            "synthesis_index_too_short",
            "Too few years of {index}: it has {years}, and its spread needs {needed}. {@emphasis} {index}=0 leaves it out of the fit.",
            index.key(),
            String.join(" and ", years),
            LEAST_READINGS);
      }
    }
  }

  /** The first landings that the stock cannot supply, as a sentence. */
  static Optional<Notice> shortfall(Population population) {
    StockData data = population.data;
    for (int year = 0; year < data.size(); year++) {
      for (int quarter = 1; quarter <= AgeGroups.QUARTERS; quarter++) {
        QuarterHarvest harvest = population.harvest(year, quarter);
        for (AgeSource fishery : AgeSource.FISHERIES) {
          // A fit that is held up by the limit of effort may rest just short of it.
          if (harvest.effort[fishery.slot] > 0.99 * QuarterHarvest.MOST_EFFORT) {
            return Optional.of(
                Notice.of(
                    "synthesis_shortfall",
                    "The stock cannot supply the landings of {fishery} in {year}, quarter {quarter}: {landed_t:,.0f} t were landed, and 95% of the fish open to it give {caught_t:,.0f} t.",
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

  /** The flags that hold for every row of a fit. */
  static Set<Flag> flags(LikelihoodMaximiser.Fit fit) {
    SynthesisModel model = fit.best().model;
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (!fit.converged()) {
      flags.add(Flag.NOT_CONVERGED);
    }
    if (!model.hasAges()) {
      flags.add(Flag.NO_AGES);
    }
    if (!model.indices().contains(AbundanceIndex.EPM)) {
      flags.add(Flag.NO_SCALE);
    } else if (Math.abs(fit.best().of(AbundanceIndex.EPM).meanDeviation()) > Math.log(2)) {
      flags.add(Flag.MISSES_EPM);
    }
    if (model.hasAges()
        && model.indices().stream()
            .anyMatch(index -> fit.best().of(index).rootMeanSquare() < IndexFit.LEAST_SPREAD)) {
      flags.add(Flag.OVERFITTED);
    }
    if (shortfall(fit.best().population).isPresent()) {
      flags.add(Flag.SHORTFALL);
    }
    return flags;
  }
}
