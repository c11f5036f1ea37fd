package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.run.Run;

/** The likelihood's parts under several natural mortalities and emphases: Methot's Table 6. */
final class Profile {
  private Profile() {}

  /** Methot's grid. A value that the user gave replaces its axis. */
  static List<Model> grid(Model base, Run run) {
    List<Double> emphases =
        base.emphasis().givesAbundance()
            ? List.of(base.emphasis().onAbundance())
            : List.of(1.0, 10.0, 20.0, 40.0);
    List<Model> models = new ArrayList<>();
    for (double emphasis : emphases) {
      for (double natural : axis(run, Option.NATURAL_MORTALITY, 0.4, 0.6, 0.8)) {
        for (double mackerel : axis(run, Option.MACKEREL_MORTALITY, 0, 0.4, 0.8)) {
          models.add(
              new Model(
                  base.data(),
                  new Mortality(natural, mackerel),
                  new Emphasis(emphasis, base.emphasis().named()),
                  base.mostFish()));
        }
      }
    }
    return models;
  }

  static Table table(List<Outcome> outcomes) {
    TableBuilder table =
        new TableBuilder("likelihood")
            .columns(Double.class, "emphasis", "natural_mortality", "mackerel_mortality");
    Arrays.stream(Index.values()).forEach(index -> table.columns(Double.class, index.key() + "_s"));
    table.columns(Double.class, "abundance_log_l", "ages_log_l", "total_log_l");
    Arrays.stream(Source.values()).forEach(s -> table.columns(Double.class, s.key() + "_log_l"));
    table.columns(Double.class, "last_spawning_biomass_t").columns(String.class, "flags");
    for (Outcome outcome : outcomes) {
      Likelihood fit = outcome.fit();
      Mortality mortality = fit.model.mortality();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  fit.model.emphasis().onAbundance(),
                  mortality.base(),
                  mortality.perMillionTonnes()));
      Arrays.stream(Index.values()).forEach(index -> cells.add(fit.of(index).rootMeanSquare()));
      cells.add(Arrays.stream(Index.values()).mapToDouble(i -> fit.of(i).logLikelihood()).sum());
      cells.add(
          fit.model.data().samples().isEmpty()
              ? Double.NaN
              : Arrays.stream(Source.values()).mapToDouble(fit::logLikelihood).sum());
      cells.add(fit.total());
      for (Source source : Source.values()) {
        cells.add(fit.samples(source) == 0 ? Double.NaN : fit.logLikelihood(source));
      }
      cells.add(Index.EPM.of(fit.population, outcome.data().size() - 1));
      cells.add(outcome.flags(Caution.SHORTFALL, Checks.shortfall(fit.population).isPresent()));
      table.row(cells);
    }
    return table.build();
  }

  private static double[] axis(Run run, Option option, double... published) {
    return run.optionalNumber(option).isPresent()
        ? run.optionalNumber(option).stream().toArray()
        : published;
  }
}
