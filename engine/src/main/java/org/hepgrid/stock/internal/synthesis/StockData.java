package org.hepgrid.stock.internal.synthesis;

import java.util.List;
import java.util.Map;

/** Everything that is known of the stock, for consecutive years. Nothing writes to its arrays. */
@SuppressWarnings("ArrayRecordComponent") // They are read in the inner loop, and never compared.
public record StockData(
    int firstYear,
    List<YearFacts> years,
    Map<AbundanceIndex, List<IndexValue>> abundance,
    List<AgeSample> samples) {
  /**
   * One year's conditions.
   *
   * @param indexC the {@link TemperatureIndex}
   * @param landingsT by quarter and fishery
   */
  public record YearFacts(
      double temperatureC,
      double indexC,
      double mackerelT,
      double[][] landingsT,
      WeightsAtAge weights) {}

  /**
   * The weights and the fecundity of each age.
   *
   * @param fisheryG by quarter, fishery and age
   */
  public record WeightsAtAge(double[][][] fisheryG, double[] surveyG, double[] eggsPerGram) {}

  /** One measurement of abundance. */
  public record IndexValue(int year, double value) {}

  /** The numbers of fish that were read at each age. */
  public record AgeSample(int year, int quarter, AgeSource source, double[] fish) {
    /** The fish of all ages. */
    public double total() {
      double total = 0;
      for (double count : fish) {
        total += count;
      }
      return total;
    }

    /** Whether more than one age is left once the rare ones are pooled. */
    public boolean hasSeveralAges() {
      return AgeFit.oldest(fish) > AgeGroups.youngest(quarter);
    }
  }

  /** The number of years. */
  public int size() {
    return years.size();
  }

  /** The conditions of a year, counted from 0. */
  public YearFacts year(int year) {
    return years.get(year);
  }

  /** The measurements of an index, if it has any. */
  public List<IndexValue> readings(AbundanceIndex index) {
    return abundance.getOrDefault(index, List.of());
  }
}
