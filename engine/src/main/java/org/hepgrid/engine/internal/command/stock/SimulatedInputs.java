package org.hepgrid.engine.internal.command.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.source.stock.synthesis.MethotTables;
import org.hepgrid.engine.internal.source.stock.synthesis.SynthesisInput;
import org.hepgrid.stock.internal.synthesis.AbundanceIndex;
import org.hepgrid.stock.internal.synthesis.AgeSource;
import org.hepgrid.stock.internal.synthesis.ParameterValues;
import org.hepgrid.stock.internal.synthesis.SimulatedStock;
import org.hepgrid.stock.internal.synthesis.StockData;

/** A simulated stock as the input tables of a synthesis, which users take as templates. */
final class SimulatedInputs {
  private static final int FIRST_YEAR = SimulatedStock.FIRST_YEAR;

  private SimulatedInputs() {}

  /** The stock is asked for only where the table depends on it. */
  static Table of(SynthesisInput kind, Supplier<SimulatedStock> stock) {
    TableBuilder table =
        new TableBuilder("simulated " + kind.key()).columns(Boolean.class, "simulated");
    return switch (kind) {
      case ENVIRONMENT -> environment(table, stock.get().data());
      case LANDINGS -> landings(table, stock.get().data());
      case ABUNDANCE -> abundance(table, stock.get().data());
      case AGES -> ages(table, stock.get().data());
      case PARAMETERS -> farStart(table);
      default -> MethotTables.of(kind);
    };
  }

  private static Table environment(TableBuilder table, StockData data) {
    table.columns(Long.class, "year").columns(Double.class, "temperature_c", "mackerel_t");
    for (int year = 0; year < data.size(); year++) {
      StockData.YearFacts facts = data.year(year);
      table.row(List.of(true, FIRST_YEAR + year, facts.temperatureC(), facts.mackerelT()));
    }
    return table.build();
  }

  private static Table landings(TableBuilder table, StockData data) {
    table.columns(Long.class, "year", "quarter").columns(String.class, "source");
    table.columns(Double.class, "landings_t");
    for (int year = 0; year < data.size(); year++) {
      for (AgeSource fishery : AgeSource.FISHERIES) {
        for (int quarter : SimulatedStock.FISHING_QUARTERS) {
          double landedT = data.year(year).landingsT()[quarter - 1][fishery.slot];
          table.row(List.of(true, FIRST_YEAR + year, quarter, fishery.key(), landedT));
        }
      }
    }
    return table.build();
  }

  private static Table abundance(TableBuilder table, StockData data) {
    table.columns(Long.class, "year").columns(String.class, "index").columns(Double.class, "value");
    for (AbundanceIndex index : AbundanceIndex.values()) {
      for (StockData.IndexValue reading : data.readings(index)) {
        table.row(List.of(true, FIRST_YEAR + reading.year(), index.key(), reading.value()));
      }
    }
    return table.build();
  }

  private static Table ages(TableBuilder table, StockData data) {
    table.columns(Long.class, "year", "quarter").columns(String.class, "source");
    table.columns(Long.class, SynthesisTables.ageColumns());
    for (StockData.AgeSample sample : data.samples()) {
      List<Object> cells = new ArrayList<>(List.of(true, FIRST_YEAR + sample.year()));
      cells.addAll(List.of(sample.quarter(), sample.source().key()));
      Arrays.stream(sample.fish()).forEach(count -> cells.add((long) count));
      table.row(cells);
    }
    return table.build();
  }

  private static Table farStart(TableBuilder table) {
    table.columns(String.class, "parameter", "of").columns(Double.class, "value");
    for (ParameterValues.Slot slot : ParameterValues.slots(SimulatedStock.YEARS)) {
      String of = slot.kind().item(slot.item(), FIRST_YEAR);
      table.row(List.of(true, slot.kind().key(), of, SimulatedStock.farStart(slot.kind())));
    }
    return table.build();
  }
}
