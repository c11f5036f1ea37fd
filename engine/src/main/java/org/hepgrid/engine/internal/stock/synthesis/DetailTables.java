package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;

/** The tables behind the biomass. */
final class DetailTables {
  private DetailTables() {}

  /** It reads back as an input. */
  static Table parameters(Outcome outcome) {
    TableBuilder table =
        new TableBuilder("parameters")
            .columns(String.class, "parameter", "of")
            .columns(Double.class, "value", "se")
            .columns(String.class, "flags");
    Mortality mortality = outcome.fit().model.mortality();
    String held = outcome.flags(Caution.HELD, true);
    table.row(List.of(GivenParameters.NATURAL, "", mortality.base(), Double.NaN, held));
    table.row(
        List.of(GivenParameters.MACKEREL, "", mortality.perMillionTonnes(), Double.NaN, held));
    for (Parameters.Slot slot : Parameters.slots(outcome.data().size())) {
      double value = outcome.fit().population.parameters.get(slot);
      String flags =
          outcome.isAtBound(slot)
              ? outcome.flags(Caution.AT_BOUND, true)
              : outcome.flags(Caution.UNDETERMINED, outcome.cv(slot) > 1);
      table.row(
          List.of(
              slot.term().key(),
              slot.term().item(slot.item(), outcome.data().firstYear()),
              value,
              value * outcome.cv(slot),
              outcome.free().contains(slot) ? flags : held));
    }
    return table.build();
  }

  /** Each index as the model expects it in every year, beside what was observed. */
  static Table indexFit(Outcome outcome) {
    TableBuilder table =
        new TableBuilder("index-fit")
            .columns(Long.class, "year")
            .columns(String.class, "index")
            .columns(Double.class, "observed", "expected", "log_deviation")
            .columns(String.class, "flags");
    StockData data = outcome.data();
    for (Index index : Index.values()) {
      Map<Integer, Double> values = new HashMap<>();
      data.readings(index).forEach(reading -> values.put(reading.year(), reading.value()));
      for (int year = 0; year < data.size() && !values.isEmpty(); year++) {
        double observed = values.getOrDefault(year, Double.NaN);
        double expected = outcome.fit().of(index).scale * index.of(outcome.fit().population, year);
        table.row(
            List.of(
                data.firstYear() + year,
                index.key(),
                observed,
                expected,
                Math.log(observed / expected),
                outcome.flags()));
      }
    }
    return table.build();
  }

  static Table ageFit(Outcome outcome) {
    TableBuilder table =
        new TableBuilder("age-fit")
            .columns(Long.class, "year", "quarter")
            .columns(String.class, "source")
            .columns(Long.class, "age")
            .columns(Double.class, "observed_share", "expected_share")
            .columns(String.class, "flags");
    for (StockData.Sample sample : outcome.data().samples()) {
      int quarter = sample.quarter();
      double[] shares =
          outcome.fit().population.composition(sample.year(), quarter, sample.source());
      for (int age = Ages.youngest(quarter); age < Ages.COUNT; age++) {
        table.row(
            List.of(
                outcome.data().firstYear() + sample.year(),
                quarter,
                sample.source().key(),
                age,
                sample.fish()[age] / sample.total(),
                shares[age],
                outcome.flags()));
      }
    }
    return table.build();
  }

  /** Availability at the cold and the warm end, like Methot's Table 7. */
  static Table availability(Outcome outcome) {
    TableBuilder table =
        new TableBuilder("availability")
            .columns(Long.class, "quarter")
            .columns(String.class, "source")
            .columns(Double.class, "temperature_index_c")
            .columns(Double.class, Ages.columns())
            .columns(String.class, "flags");
    for (Source source : Source.values()) {
      for (int quarter = 1; quarter <= (source.isFishery() ? Ages.QUARTERS : 2); quarter++) {
        for (double indexC : new double[] {source.coldC, TemperatureIndex.WARM_C}) {
          double[] shares =
              Availability.of(outcome.fit().population.parameters, source, quarter, indexC);
          List<Object> cells = new ArrayList<>(List.of(quarter, source.key(), indexC));
          for (int age = 0; age < Ages.COUNT; age++) {
            cells.add(age < Ages.youngest(quarter) ? Double.NaN : shares[age]);
          }
          cells.add(outcome.flags());
          table.row(cells);
        }
      }
    }
    return table.build();
  }
}
