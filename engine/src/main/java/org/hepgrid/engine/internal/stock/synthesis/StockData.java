package org.hepgrid.engine.internal.stock.synthesis;

import java.util.List;
import java.util.Map;

/** Everything that is known of the stock, for consecutive years. */
record StockData(
    int firstYear, List<Year> years, Map<Index, List<Reading>> abundance, List<Sample> samples) {

  /**
   * One year's conditions. Arrays run over ages.
   *
   * @param landingsT by quarter and fishery
   * @param fisheryWeightsG by quarter, fishery and age
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in the inner loop, and never compared.
  record Year(
      double temperatureC,
      double indexC,
      double mackerelT,
      double[][] landingsT,
      double[][][] fisheryWeightsG,
      double[] surveyWeightsG,
      double[] eggsPerGram) {}

  /** One measurement of abundance. */
  record Reading(int year, double value) {}

  /** The numbers of fish that were read at each age. */
  @SuppressWarnings("ArrayRecordComponent") // As above.
  record Sample(int year, int quarter, Source source, double[] fish) {
    double total() {
      double total = 0;
      for (double count : fish) {
        total += count;
      }
      return total;
    }
  }

  int size() {
    return years.size();
  }

  Year year(int year) {
    return years.get(year);
  }

  List<Reading> readings(Index index) {
    return abundance.getOrDefault(index, List.of());
  }
}
