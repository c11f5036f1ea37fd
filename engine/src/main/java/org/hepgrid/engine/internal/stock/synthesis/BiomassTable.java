package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;

/** The main result: a row for each year, like Methot's Table 8. */
final class BiomassTable {
  private static final double Z95 = 1.959964;

  private BiomassTable() {}

  static Table of(Outcome outcome, Optional<SimulatedStock> truth) {
    TableBuilder table =
        new TableBuilder("biomass")
            .columns(Long.class, "year")
            .columns(Double.class, "total_biomass_t", "spawning_biomass_t")
            .columns(Double.class, "total_biomass_se_t", "spawning_biomass_se_t")
            .columns(Double.class, "spawning_lower95_t", "spawning_upper95_t")
            .columns(Double.class, "recruits_jul1_1e9", "recruits_se_1e9", "recruits_feb15_1e9")
            .columns(Double.class, "effort", "natural_mortality")
            .columns(String.class, "flags");
    truth.ifPresent(any -> table.columns(Double.class, "true_spawning_biomass_t"));
    StockData data = outcome.data();
    Population stock = outcome.fit().population;
    double[] totalCv = outcome.cv(Population::totalBiomassT);
    double[] spawningCv = outcome.cv(Index.EPM::of);
    for (int year = 0; year < data.size(); year++) {
      int calendarYear = data.firstYear() + year;
      double totalT = stock.totalBiomassT(year);
      double spawningT = Index.EPM.of(stock, year);
      Parameters.Slot recruitment = new Parameters.Slot(Term.RECRUITMENT_1E9, year);
      double recruits = stock.parameters.get(recruitment);
      boolean undetermined = spawningCv[year] > 1;
      double factor = undetermined ? Double.NaN : Math.exp(Z95 * spawningCv[year]);
      List<Object> cells = new ArrayList<>(List.of(calendarYear, totalT, spawningT));
      cells.addAll(List.of(totalT * totalCv[year], spawningT * spawningCv[year]));
      cells.addAll(List.of(spawningT / factor, spawningT * factor));
      cells.addAll(List.of(recruits, recruits * outcome.cv(recruitment)));
      cells.add(year + 1 < data.size() ? stock.inFebruary(year + 1, 1) : Double.NaN);
      cells.add(stock.hasRecruits(year) ? effort(stock, year) : Double.NaN);
      cells.add(outcome.fit().model.mortality().perYear(data.year(year).mackerelT()));
      cells.add(outcome.flags(Caution.UNDETERMINED, undetermined));
      truth.ifPresent(known -> cells.add(known.spawningBiomassT(calendarYear)));
      table.row(cells);
    }
    return table.build();
  }

  private static double effort(Population stock, int year) {
    return IntStream.rangeClosed(1, Ages.QUARTERS)
        .mapToDouble(quarter -> Arrays.stream(stock.harvest(year, quarter).effort).sum())
        .sum();
  }
}
