package org.hepgrid.stock.internal.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/** A made-up stock that follows the model, and noisy samples of it. */
public final class SimulatedStock {
  public static final int FIRST_YEAR = 2001;
  public static final int YEARS = 30;

  /** The quarters in which the fisheries land fish. */
  public static final List<Integer> FISHING_QUARTERS = List.of(2, 4);

  private static final double MEDIAN_RECRUITS = 40;
  private static final int FISH_AGED = 300;

  private final RandomGenerator random;
  private final Population truth;
  private final StockData data;

  /** Draws the temperatures and the numbers of fish. The rest of its biology is as given. */
  public SimulatedStock(long seed, GivenParameters biology, StockData.WeightsAtAge weights) {
    random = new Well19937c(seed);
    Map<Integer, Double> temperaturesC = new HashMap<>();
    for (int year = 0; year < YEARS; year++) {
      double temperatureC = 14.3 + Math.sin(year / 2.5) + 0.5 * random.nextGaussian();
      temperaturesC.put(year, Math.round(10 * temperatureC) / 10.0);
    }
    ParameterValues parameters =
        ParameterValues.of(
            YEARS,
            slot ->
                switch (slot.kind()) {
                  case INITIAL_NUMBER_1E9 ->
                      MEDIAN_RECRUITS * Math.exp(-0.7 * (slot.item() + 0.5)) * noise(0.5);
                  case RECRUITMENT_1E9 -> MEDIAN_RECRUITS * noise(0.7);
                  default -> biology.valueOf(slot);
                });
    Population unfished =
        new Population(fished(year -> 0, temperaturesC, weights), parameters, biology.mortality());
    truth =
        new Population(
            fished(unfished::totalBiomassT, temperaturesC, weights),
            parameters,
            biology.mortality());
    data = new StockData(FIRST_YEAR, truth.data.years(), abundance(), ages());
  }

  /** A start far from the truth: ten times the fish, and one availability for every source. */
  public static double farStart(ParameterKind kind) {
    return switch (kind) {
      case INITIAL_NUMBER_1E9, RECRUITMENT_1E9 -> 10 * MEDIAN_RECRUITS;
      case AGEFULL_COLD, AGEFULL_WARM -> 2.6;
      case SPRINGAV, MISAGED -> 0.1;
      default -> 0.7;
    };
  }

  /** What was observed of it. */
  public StockData data() {
    return data;
  }

  /** The true spawning biomass; NaN outside its years. */
  public double spawningBiomassT(int calendarYear) {
    int year = calendarYear - FIRST_YEAR;
    return year >= 0 && year < YEARS ? AbundanceIndex.EPM.of(truth, year) : Double.NaN;
  }

  /** Each fishery takes about 3% of the given biomass in each of its quarters. */
  private StockData fished(
      IntToDoubleFunction biomassT,
      Map<Integer, Double> temperaturesC,
      StockData.WeightsAtAge weights) {
    List<StockData.YearFacts> years = new ArrayList<>();
    for (int year = 0; year < YEARS; year++) {
      double[][] landingsT = new double[AgeGroups.QUARTERS][AgeSource.FISHERIES.size()];
      for (AgeSource fishery : AgeSource.FISHERIES) {
        for (int quarter : FISHING_QUARTERS) {
          landingsT[quarter - 1][fishery.slot] =
              Math.rint(0.03 * biomassT.applyAsDouble(year) * noise(0.3));
        }
      }
      years.add(
          new StockData.YearFacts(
              Objects.requireNonNull(temperaturesC.get(year)),
              TemperatureIndex.of(temperaturesC, year),
              10_000.0 * year,
              landingsT,
              weights));
    }
    return new StockData(FIRST_YEAR, years, Map.of(), List.of());
  }

  private Map<AbundanceIndex, List<StockData.IndexValue>> abundance() {
    Map<AbundanceIndex, List<StockData.IndexValue>> abundance = new EnumMap<>(AbundanceIndex.class);
    for (AbundanceIndex index : AbundanceIndex.values()) {
      boolean absolute = index == AbundanceIndex.EPM;
      double scale = absolute ? 1 : (index == AbundanceIndex.HEP ? 1e-7 : 1e-3);
      List<StockData.IndexValue> values = new ArrayList<>();
      for (int year = absolute ? 1 : 0; year < YEARS; year += absolute ? 2 : 1) {
        double value = scale * index.of(truth, year) * noise(absolute ? 0.15 : 0.4);
        values.add(new StockData.IndexValue(year, Math.rint(100 * value) / 100));
      }
      abundance.put(index, values);
    }
    return abundance;
  }

  private List<StockData.AgeSample> ages() {
    List<StockData.AgeSample> samples = new ArrayList<>();
    int[] ages = IntStream.range(0, AgeGroups.COUNT).toArray();
    for (int year = 0; year < YEARS; year++) {
      for (AgeSource source : AgeSource.values()) {
        for (int quarter : source.isFishery() ? FISHING_QUARTERS : List.of(1)) {
          double[] shares = truth.composition(year, quarter, source);
          double[] fish = new double[AgeGroups.COUNT];
          for (int age :
              new EnumeratedIntegerDistribution(random, ages, shares).sample(FISH_AGED)) {
            fish[age]++;
          }
          samples.add(new StockData.AgeSample(year, quarter, source, fish));
        }
      }
    }
    return samples;
  }

  private double noise(double spread) {
    return Math.exp(spread * random.nextGaussian());
  }
}
