package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.run.Run;

/**
 * A made-up stock that follows the model, with Methot's availabilities, and noisy samples of it.
 * Its table of parameters is a start far from the truth.
 */
final class SimulatedStock {
  private static final int FIRST_YEAR = 2001;
  private static final int YEARS = 30;
  private static final double MEDIAN_RECRUITS = 40;
  private static final int FISH_AGED = 300;

  private final RandomGenerator random;
  private final List<Table> tables = new ArrayList<>();
  private final Population truth;

  SimulatedStock(long seed, Run run) {
    random = new Well19937c(seed);
    Table environment = environment();
    Table parameters = trueParameters();
    Population unfished = population(List.of(environment, parameters, landings(year -> 0.0)), run);
    Table landings = landings(unfished::totalBiomassT);
    truth = population(List.of(environment, parameters, landings), run);
    tables.addAll(List.of(environment, landings, abundance(), ages()));
    tables.addAll(List.of(Examples.printed(Kind.WEIGHTS), farStart()));
  }

  List<Table> tables() {
    return tables;
  }

  double spawningBiomassT(int calendarYear) {
    int year = calendarYear - FIRST_YEAR;
    return year >= 0 && year < YEARS ? Index.EPM.of(truth, year) : Double.NaN;
  }

  private static Population population(List<Table> tables, Run run) {
    Inputs inputs =
        new Inputs(tables, List.of(), new Run(Settings.defaults(), run.journal().aside()));
    StockData data = StockReader.read(inputs, Emphasis.parse(""), false);
    GivenParameters given = new GivenParameters(inputs, data);
    return new Population(data, given.fixed(), given.mortality());
  }

  private Table environment() {
    TableBuilder table = yearly("environment").columns(Double.class, "temperature_c", "mackerel_t");
    for (int year = 0; year < YEARS; year++) {
      double temperatureC = 14.3 + Math.sin(year / 2.5) + 0.5 * random.nextGaussian();
      table.row(
          List.of(true, FIRST_YEAR + year, Math.round(10 * temperatureC) / 10.0, 10_000 * year));
    }
    return table.build();
  }

  private Table trueParameters() {
    TableBuilder table = parameterTable();
    for (int age = 1; age < Ages.COUNT; age++) {
      double number = MEDIAN_RECRUITS * Math.exp(-0.7 * (age - 0.5)) * noise(0.5);
      table.row(List.of(true, Term.INITIAL_NUMBER_1E9.key(), Integer.toString(age), number));
    }
    for (int year = FIRST_YEAR; year < FIRST_YEAR + YEARS; year++) {
      table.row(
          List.of(
              true,
              Term.RECRUITMENT_1E9.key(),
              Integer.toString(year),
              MEDIAN_RECRUITS * noise(0.7)));
    }
    return table.build();
  }

  /** Ten times the fish, and one availability for every source and temperature. */
  private static Table farStart() {
    TableBuilder table = parameterTable();
    for (Parameters.Slot slot : Parameters.slots(YEARS)) {
      double value =
          switch (slot.term()) {
            case INITIAL_NUMBER_1E9, RECRUITMENT_1E9 -> 10 * MEDIAN_RECRUITS;
            case AGEFULL_COLD, AGEFULL_WARM -> 2.6;
            case SPRINGAV, MISAGED -> 0.1;
            default -> 0.7;
          };
      table.row(List.of(true, slot.term().key(), slot.term().item(slot.item(), FIRST_YEAR), value));
    }
    return table.build();
  }

  /** Each fishery takes about 3% of the given biomass in quarters 2 and 4. */
  private Table landings(IntFunction<Double> biomassT) {
    TableBuilder table = quarterly("landings").columns(Double.class, "landings_t");
    for (int year = 0; year < YEARS; year++) {
      for (Source fishery : Source.FISHERIES) {
        for (int quarter : List.of(2, 4)) {
          double landedT = Math.rint(0.03 * biomassT.apply(year) * noise(0.3));
          table.row(List.of(true, FIRST_YEAR + year, quarter, fishery.key(), landedT));
        }
      }
    }
    return table.build();
  }

  private Table abundance() {
    TableBuilder table =
        yearly("abundance").columns(String.class, "index").columns(Double.class, "value");
    for (Index index : Index.values()) {
      boolean absolute = index == Index.EPM;
      for (int year = absolute ? 1 : 0; year < YEARS; year += absolute ? 2 : 1) {
        double scale = absolute ? 1 : (index == Index.HEP ? 1e-7 : 1e-3);
        double value = scale * index.of(truth, year) * noise(absolute ? 0.15 : 0.4);
        table.row(List.of(true, FIRST_YEAR + year, index.key(), Math.rint(100 * value) / 100));
      }
    }
    return table.build();
  }

  private Table ages() {
    TableBuilder table = quarterly("ages").columns(Long.class, Ages.columns());
    int[] ages = IntStream.range(0, Ages.COUNT).toArray();
    for (int year = 0; year < YEARS; year++) {
      for (Source source : Source.values()) {
        for (int quarter : source.isFishery() ? List.of(2, 4) : List.of(1)) {
          double[] shares = truth.composition(year, quarter, source);
          int[] fish = new int[Ages.COUNT];
          for (int age :
              new EnumeratedIntegerDistribution(random, ages, shares).sample(FISH_AGED)) {
            fish[age]++;
          }
          List<Object> cells =
              new ArrayList<>(List.of(true, FIRST_YEAR + year, quarter, source.key()));
          Arrays.stream(fish).forEach(cells::add);
          table.row(cells);
        }
      }
    }
    return table.build();
  }

  private double noise(double spread) {
    return Math.exp(spread * random.nextGaussian());
  }

  private static TableBuilder labelled(String name) {
    return new TableBuilder("simulated " + name).columns(Boolean.class, "simulated");
  }

  private static TableBuilder yearly(String name) {
    return labelled(name).columns(Long.class, "year");
  }

  private static TableBuilder quarterly(String name) {
    return yearly(name).columns(Long.class, "quarter").columns(String.class, "source");
  }

  private static TableBuilder parameterTable() {
    return labelled("parameters")
        .columns(String.class, "parameter", "of")
        .columns(Double.class, "value");
  }
}
