package org.hepgrid.engine.internal.command.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.source.stock.synthesis.ParameterReader;
import org.hepgrid.engine.internal.source.stock.synthesis.SynthesisRows;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.synthesis.AbundanceIndex;
import org.hepgrid.stock.internal.synthesis.AgeGroups;
import org.hepgrid.stock.internal.synthesis.AgeSource;
import org.hepgrid.stock.internal.synthesis.NaturalMortality;
import org.hepgrid.stock.internal.synthesis.ParameterValues;
import org.hepgrid.stock.internal.synthesis.SimulatedStock;
import org.hepgrid.stock.internal.synthesis.StockAssessment;
import org.hepgrid.stock.internal.synthesis.StockData;
import org.hepgrid.stock.internal.synthesis.SynthesisLikelihood;
import org.hepgrid.stock.internal.synthesis.SynthesisModel;
import org.hepgrid.stock.internal.synthesis.TemperatureIndex;

/** The tables of a stock synthesis. */
record SynthesisTables(SynthesisRows inputs, Journal journal) {
  static String[] ageColumns() {
    return IntStream.range(0, AgeGroups.COUNT).mapToObj(age -> "age" + age).toArray(String[]::new);
  }

  /** The main result: a row for each year, like Methot's Table 8. */
  Table biomass(StockAssessment stock, Optional<SimulatedStock> truth) {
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
    int year = stock.model().data().firstYear();
    for (StockAssessment.YearEstimate one : stock.years()) {
      double spawningT = one.spawningT().value();
      double factor = one.spawningT().factor95();
      Set<Flag> flags = new HashSet<>(inputs.flagsOf(year));
      if (one.spawningT().isUndetermined()) {
        flags.add(Flag.UNDETERMINED);
      }
      List<Object> cells = new ArrayList<>(List.of(year, one.totalT().value(), spawningT));
      cells.addAll(List.of(one.totalT().standardError(), one.spawningT().standardError()));
      cells.addAll(List.of(spawningT / factor, spawningT * factor));
      cells.addAll(List.of(one.recruits1e9().value(), one.recruits1e9().standardError()));
      cells.addAll(List.of(one.recruitsInFebruary1e9(), one.effort(), one.naturalMortality()));
      cells.add(flags(stock, flags));
      if (truth.isPresent()) {
        cells.add(truth.get().spawningBiomassT(year));
      }
      table.row(cells);
      year++;
    }
    return table.build();
  }

  /** It reads back as an input. */
  Table parameters(StockAssessment stock) {
    TableBuilder table =
        new TableBuilder("parameters")
            .columns(String.class, "parameter", "of")
            .columns(Double.class, "value", "se")
            .columns(String.class, "flags");
    NaturalMortality mortality = stock.model().mortality();
    String held = flags(stock, Set.of(Flag.HELD));
    table.row(List.of(ParameterReader.NATURAL, "", mortality.base(), Double.NaN, held));
    table.row(
        List.of(ParameterReader.MACKEREL, "", mortality.perMillionTonnes(), Double.NaN, held));
    StockData data = stock.model().data();
    for (ParameterValues.Slot slot : ParameterValues.slots(data.size())) {
      StockAssessment.WithCv estimate = stock.parameter(slot);
      Set<Flag> own = estimate.isUndetermined() ? Set.of(Flag.UNDETERMINED) : Set.of();
      String flags = flags(stock, stock.isAtBound(slot) ? Set.of(Flag.AT_BOUND) : own);
      table.row(
          List.of(
              slot.kind().key(),
              slot.kind().item(slot.item(), data.firstYear()),
              estimate.value(),
              estimate.standardError(),
              stock.estimated().contains(slot) ? flags : held));
    }
    return table.build();
  }

  /** Each index as the model expects it in every year, beside what was observed. */
  Table indexFit(StockAssessment stock) {
    TableBuilder table =
        new TableBuilder("index-fit")
            .columns(Long.class, "year")
            .columns(String.class, "index")
            .columns(Double.class, "observed", "expected", "log_deviation")
            .columns(String.class, "flags");
    StockData data = stock.model().data();
    for (AbundanceIndex index : AbundanceIndex.values()) {
      Map<Integer, Double> values = new HashMap<>();
      data.readings(index).forEach(reading -> values.put(reading.year(), reading.value()));
      for (int year = 0; year < data.size() && !values.isEmpty(); year++) {
        int calendarYear = data.firstYear() + year;
        double observed = values.getOrDefault(year, Double.NaN);
        double expected = stock.expected(index, year);
        double deviation = Math.log(observed / expected);
        String flags = flags(stock, inputs.flagsOf(calendarYear));
        table.row(List.of(calendarYear, index.key(), observed, expected, deviation, flags));
      }
    }
    return table.build();
  }

  Table ageFit(StockAssessment stock) {
    TableBuilder table =
        new TableBuilder("age-fit")
            .columns(Long.class, "year", "quarter")
            .columns(String.class, "source")
            .columns(Long.class, "age")
            .columns(Double.class, "observed_share", "expected_share")
            .columns(String.class, "flags");
    String flags = flags(stock, Set.of());
    for (StockData.AgeSample sample : stock.model().data().samples()) {
      int year = stock.model().data().firstYear() + sample.year();
      int quarter = sample.quarter();
      double[] shares = stock.expectedShares(sample);
      for (int age = AgeGroups.youngest(quarter); age < AgeGroups.COUNT; age++) {
        double observed = sample.fish()[age] / sample.total();
        table.row(List.of(year, quarter, sample.source().key(), age, observed, shares[age], flags));
      }
    }
    return table.build();
  }

  /** Availability at the cold and the warm end, like Methot's Table 7. */
  Table availability(StockAssessment stock) {
    TableBuilder table =
        new TableBuilder("availability")
            .columns(Long.class, "quarter")
            .columns(String.class, "source")
            .columns(Double.class, "temperature_index_c")
            .columns(Double.class, ageColumns())
            .columns(String.class, "flags");
    for (AgeSource source : AgeSource.values()) {
      for (int quarter = 1; quarter <= (source.isFishery() ? AgeGroups.QUARTERS : 2); quarter++) {
        for (double indexC : new double[] {source.coldC, TemperatureIndex.WARM_C}) {
          double[] shares = stock.availability(source, quarter, indexC);
          List<Object> cells = new ArrayList<>(List.of(quarter, source.key(), indexC));
          for (int age = 0; age < AgeGroups.COUNT; age++) {
            cells.add(age < AgeGroups.youngest(quarter) ? Double.NaN : shares[age]);
          }
          cells.add(flags(stock, Set.of()));
          table.row(cells);
        }
      }
    }
    return table.build();
  }

  /** The likelihood's parts, with a row for each stock, like Methot's Table 6. */
  Table likelihood(List<StockAssessment> stocks) {
    TableBuilder table =
        new TableBuilder("likelihood")
            .columns(Double.class, "emphasis", "natural_mortality", "mackerel_mortality");
    Arrays.stream(AbundanceIndex.values())
        .forEach(i -> table.columns(Double.class, i.key() + "_s"));
    table.columns(Double.class, "abundance_log_l", "ages_log_l", "total_log_l");
    Arrays.stream(AgeSource.values()).forEach(s -> table.columns(Double.class, s.key() + "_log_l"));
    table.columns(Double.class, "last_spawning_biomass_t").columns(String.class, "flags");
    for (StockAssessment stock : stocks) {
      SynthesisModel model = stock.model();
      SynthesisLikelihood fit = stock.likelihood();
      int lastYear = model.data().size() - 1;
      List<Object> cells = new ArrayList<>(List.of(model.emphasis().onAbundance()));
      cells.addAll(List.of(model.mortality().base(), model.mortality().perMillionTonnes()));
      Arrays.stream(AbundanceIndex.values()).forEach(index -> cells.add(fit.rootMeanSquare(index)));
      cells.addAll(List.of(fit.ofAbundance(), fit.ofAges(), fit.total()));
      for (AgeSource source : AgeSource.values()) {
        cells.add(fit.samples(source) == 0 ? Double.NaN : fit.logLikelihood(source));
      }
      cells.add(stock.expected(AbundanceIndex.EPM, lastYear));
      cells.add(flags(stock, inputs.flagsOf(model.data().firstYear() + lastYear)));
      table.row(cells);
    }
    return table.build();
  }

  private String flags(StockAssessment stock, Set<Flag> own) {
    Set<Flag> all = new HashSet<>(own);
    all.addAll(stock.flags());
    all.addAll(inputs.flags());
    return StockCommands.flagsCell(List.of(), all, journal);
  }
}
