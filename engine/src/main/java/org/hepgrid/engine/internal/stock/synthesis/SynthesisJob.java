package org.hepgrid.engine.internal.stock.synthesis;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.internal.Parallel;

/** Runs or fits the stock synthesis model. */
public final class SynthesisJob {
  private static final List<String> INPUT_TABLES =
      List.of("environment", "landings", "abundance", "ages", "weights", "start");

  private final Run run;
  private final Inputs inputs;
  private final GivenParameters given;
  private final Model model;

  private SynthesisJob(List<Table> data, List<Table> example, Run run) {
    this.run = run;
    inputs = new Inputs(data, example, run);
    Emphasis emphasis = Emphasis.parse(run.optionalText(Option.EMPHASIS).orElse(""));
    StockData stock = StockReader.read(inputs, emphasis, !run.isOn(Option.NO_FIT));
    given = new GivenParameters(inputs, stock);
    model = new Model(stock, given.mortality(), emphasis, run.number(Option.AGED_LIMIT));
  }

  /** The table that {@link Option#TABLE} names, or the profile. */
  public static Table run(List<Table> data, Run run) {
    String name = run.optionalText(Option.EXAMPLE).orElse("");
    Optional<SimulatedStock> truth =
        name.equals("simulated")
            ? Optional.of(new SimulatedStock((long) run.number(Option.SEED), run))
            : Optional.empty();
    List<Table> example =
        truth
            .map(SimulatedStock::tables)
            .orElseGet(() -> name.isEmpty() ? List.of() : Examples.methot1989());
    String wanted = run.text(Option.TABLE);
    if (run.isOn(Option.PROFILE)
        && (run.isOn(Option.NO_FIT) || run.settings().given().contains(Option.TABLE))) {
      throw new InputException(
          "--profile fits the model and gives a table of its own, so it goes with neither --no-fit nor --table.");
    }
    if (INPUT_TABLES.contains(wanted)) {
      return template(wanted, data, example);
    }
    if (name.equals("methot1989")) {
      run.notice(
          "The example is Tables 1 to 3 of Methot (1989). His age compositions, quarterly landings and yearly weights are not printed, so his fit cannot be repeated, and his parameters give his biomass for 1957-1975 only.");
    }
    SynthesisJob job = new SynthesisJob(data, example, run);
    Table table = run.isOn(Option.PROFILE) ? job.profile() : job.single(wanted, truth);
    Caution.explain(table, run);
    return table;
  }

  private static Table template(String wanted, List<Table> data, List<Table> example) {
    if (example.isEmpty() || !data.isEmpty()) {
      throw new InputException(
          "--table " + wanted + " prints an example's input, so it needs --example and no DATA.");
    }
    String kind = wanted.equals("start") ? Kind.PARAMETERS.key() : wanted;
    return example.stream()
        .filter(table -> Kind.of(table).key().equals(kind))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "Methot printed no " + wanted + "; --example simulated has some."));
  }

  private Table single(String wanted, Optional<SimulatedStock> truth) {
    Outcome outcome = run.isOn(Option.NO_FIT) ? unfitted() : fitted();
    List<Table> tables =
        List.of(
            BiomassTable.of(outcome, truth),
            DetailTables.parameters(outcome),
            DetailTables.indexFit(outcome),
            DetailTables.ageFit(outcome),
            DetailTables.availability(outcome),
            Profile.table(List.of(outcome)));
    tables.forEach(run::attach);
    return tables.stream().filter(table -> table.name().equals(wanted)).findAny().orElseThrow();
  }

  private Outcome unfitted() {
    Likelihood fit = model.at(given.fixed());
    refuseShortfall(fit, " Check the landings, and the parameters of the years before.");
    return new Outcome(fit, List.of(), Optional.empty(), labelled(Set.of(Caution.NOT_FITTED)));
  }

  private Outcome fitted() {
    run.progress("Fitting", 0.1);
    Fitter.Fit fit = fit(model);
    refuseShortfall(
        fit.best(),
        fit.converged()
            ? " The other data allow no larger stock. Check the landings and the units of epm."
            : " The fit has not converged either. Check the landings, or raise --iterations.");
    run.summarise(
        String.format(
            Locale.ROOT,
            "%s after %d iterations: %d parameters, log-likelihood %.2f.",
            fit.converged() ? "Converged" : "NOT CONVERGED",
            fit.iterations(),
            fit.free().size(),
            fit.best().total()));
    run.progress("Standard errors", 0.9);
    Optional<Uncertainty> errors =
        fit.converged() ? Optional.of(new Uncertainty(fit)) : Optional.empty();
    Outcome outcome = new Outcome(fit.best(), fit.free(), errors, labelled(Checks.cautions(fit)));
    name(
        "No data bear on these, so they keep their given or Methot's values: ",
        slot -> !slot.term().countsFish() && !fit.free().contains(slot));
    name("At the edge of their range: ", outcome::isAtBound);
    return outcome;
  }

  private Table profile() {
    List<Model> grid = Profile.grid(model, run);
    run.progress("Fitting " + grid.size() + " models", 0.1);
    return Profile.table(
        Parallel.map(grid, this::fit).stream()
            .map(
                fit ->
                    new Outcome(
                        fit.best(), fit.free(), Optional.empty(), labelled(Checks.cautions(fit))))
            .toList());
  }

  private Fitter.Fit fit(Model which) {
    Checks.beforeFit(which);
    return Fitter.fit(
        which, given.start(which), (int) run.number(Option.ITERATIONS), run::heartbeat);
  }

  private static void refuseShortfall(Likelihood fit, String advice) {
    Optional<String> shortfall = Checks.shortfall(fit.population);
    if (shortfall.isPresent()) {
      throw new InputException(shortfall.get() + advice);
    }
  }

  private void name(String opening, Predicate<Parameters.Slot> test) {
    List<String> labels =
        Parameters.slots(model.data().size()).stream()
            .filter(test)
            .map(slot -> slot.label(model.data().firstYear()))
            .toList();
    if (!labels.isEmpty()) {
      run.notice(opening + Phrases.some(labels) + ".");
    }
  }

  private Set<Caution> labelled(Set<Caution> cautions) {
    Set<Caution> all = new HashSet<>(cautions);
    if (inputs.isSimulated()) {
      all.add(Caution.SIMULATED);
    }
    return all;
  }
}
