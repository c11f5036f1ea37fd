package org.hepgrid.engine.internal.command.stock;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.source.stock.synthesis.MethotTables;
import org.hepgrid.engine.internal.source.stock.synthesis.ParameterReader;
import org.hepgrid.engine.internal.source.stock.synthesis.StockDataReader;
import org.hepgrid.engine.internal.source.stock.synthesis.SynthesisInput;
import org.hepgrid.engine.internal.source.stock.synthesis.SynthesisRows;
import org.hepgrid.engine.internal.source.stock.synthesis.WeightsAtAgeReader;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.synthesis.GivenParameters;
import org.hepgrid.stock.internal.synthesis.MethotSynthesis;
import org.hepgrid.stock.internal.synthesis.NaturalMortality;
import org.hepgrid.stock.internal.synthesis.SimulatedStock;
import org.hepgrid.stock.internal.synthesis.StockAssessment;
import org.hepgrid.stock.internal.synthesis.StockData;
import org.hepgrid.stock.internal.synthesis.SynthesisModel;

/** Runs or fits the stock synthesis model, or prints an example's input. */
public final class SynthesisCommand implements Command {
  private static final List<SynthesisInput> EXAMPLE_INPUTS =
      Stream.of(SynthesisInput.values()).filter(kind -> kind != SynthesisInput.SERIES).toList();

  @Override
  public Set<Option> options() {
    return EnumSet.of(
        Option.EXAMPLE,
        Option.NO_FIT,
        Option.EMPHASIS,
        Option.NATURAL_MORTALITY,
        Option.MACKEREL_MORTALITY,
        Option.AGED_LIMIT,
        Option.ITERATIONS,
        Option.PROFILE,
        Option.TABLE,
        Option.SEASON,
        Option.NEGATIVE_ALPHA,
        Option.SEED);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    if (options.isOn(Option.PROFILE)
        && (options.isOn(Option.NO_FIT) || options.isSet(Option.TABLE))) {
      throw new InputException(
          "synthesis_profile_conflicts",
          "{@profile} fits the model and gives a table of its own, so it goes with neither {@no-fit} nor {@table}.");
    }
    String example = options.optionalText(Option.EXAMPLE).orElse("");
    String wanted = options.text(Option.TABLE);
    for (SynthesisInput kind : EXAMPLE_INPUTS) {
      if (wanted.equals(kind == SynthesisInput.PARAMETERS ? "start" : kind.key())) {
        if (example.isEmpty() || !data.isEmpty()) {
          throw new InputException(
              "synthesis_template_needs_example",
              "{@table} {table} prints an example's input, so it needs {@example} and no DATA.",
              wanted);
        }
        return template(kind, example, options);
      }
    }
    Journal journal = result.journal();
    Optional<SimulatedStock> truth =
        example.equals("simulated") ? Optional.of(simulate(options)) : Optional.empty();
    List<Table> bundled = List.of();
    if (truth.isPresent()) {
      bundled = EXAMPLE_INPUTS.stream().map(kind -> SimulatedInputs.of(kind, truth::get)).toList();
    } else if (!example.isEmpty()) {
      bundled =
          EXAMPLE_INPUTS.stream()
              .filter(kind -> kind != SynthesisInput.AGES)
              .map(MethotTables::of)
              .toList();
      journal.notice(
          "synthesis_methot_example",
          "The example is Tables 1 to 3 of Methot (1989). His age compositions, quarterly landings and yearly weights are not printed, so his fit cannot be repeated, and his parameters give his biomass for 1957-1975 only.");
    }
    SynthesisRows inputs =
        new SynthesisRows(data, bundled, () -> StockCommands.seriesFilter(options), journal);
    Table table = assess(inputs, truth, options, result);
    if (inputs.flags().contains(Flag.SIMULATED)) {
      // The flag's usual meaning speaks of catches.
      journal.notice(
          Notice.of("synthesis_simulated", "Flag simulated: the data are simulated.")
              .explaining(Flag.SIMULATED));
    }
    return table;
  }

  private static Table template(SynthesisInput kind, String example, OptionValues options) {
    if (example.equals("simulated")) {
      return SimulatedInputs.of(kind, () -> simulate(options));
    }
    if (kind == SynthesisInput.AGES) {
      throw new InputException(
          "synthesis_no_printed_ages", "Methot printed no ages; {@example} simulated has some.");
    }
    return MethotTables.of(kind);
  }

  private static SimulatedStock simulate(OptionValues options) {
    return new SimulatedStock(
        (long) options.number(Option.SEED),
        ParameterReader.published(),
        WeightsAtAgeReader.published());
  }

  private static Table assess(
      SynthesisRows inputs,
      Optional<SimulatedStock> truth,
      OptionValues options,
      ResultDraft result) {
    Journal journal = result.journal();
    boolean fits = !options.isOn(Option.NO_FIT);
    EmphasisText emphasis = EmphasisText.parse(options.optionalText(Option.EMPHASIS).orElse(""));
    StockData data = StockDataReader.read(inputs, emphasis.emphasis(), fits);
    GivenParameters given = ParameterReader.read(inputs, data);
    OptionalDouble natural = options.optionalNumber(Option.NATURAL_MORTALITY);
    OptionalDouble mackerel = options.optionalNumber(Option.MACKEREL_MORTALITY);
    NaturalMortality mortality =
        new NaturalMortality(
            natural.orElse(given.mortality().base()),
            mackerel.orElse(given.mortality().perMillionTonnes()));
    SynthesisModel model =
        new SynthesisModel(data, mortality, emphasis.emphasis(), mostFish(data, options));
    SynthesisTables tables = new SynthesisTables(inputs, journal);
    if (options.isOn(Option.PROFILE)) {
      List<SynthesisModel> grid = model.profileGrid(emphasis.bare(), natural, mackerel);
      return tables.likelihood(
          MethotSynthesis.profile(grid, given, (int) options.number(Option.ITERATIONS), journal));
    }
    StockAssessment stock;
    if (fits) {
      stock = MethotSynthesis.fit(model, given, (int) options.number(Option.ITERATIONS), journal);
      result.summarise(summary(stock));
    } else {
      options.reportIdle(Option.ITERATIONS, Notice.of("with_no_fit", "with {@no-fit}"));
      stock = MethotSynthesis.asGiven(model, given, journal);
    }
    List<Table> all =
        List.of(
            tables.biomass(stock, truth),
            tables.parameters(stock),
            tables.indexFit(stock),
            tables.ageFit(stock),
            tables.availability(stock),
            tables.likelihood(List.of(stock)));
    all.forEach(result::attach);
    String wanted = options.text(Option.TABLE);
    return all.stream().filter(table -> table.name().equals(wanted)).findAny().orElseThrow();
  }

  private static double mostFish(StockData data, OptionValues options) {
    if (data.samples().isEmpty()) {
      options.reportIdle(Option.AGED_LIMIT, Notice.of("without_ages", "without samples of ages"));
      return Double.POSITIVE_INFINITY;
    }
    return options.number(Option.AGED_LIMIT);
  }

  private static String summary(StockAssessment stock) {
    return String.format(
        Locale.ROOT,
        "%s after %d iterations: %d parameters, log-likelihood %.2f.",
        stock.flags().contains(Flag.NOT_CONVERGED) ? "NOT CONVERGED" : "Converged",
        stock.iterations(),
        stock.estimated().size(),
        stock.likelihood().total());
  }
}
