package org.hepgrid.stock.internal.recruitment;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * One year of a stock.
 *
 * @param recruitsT NaN in a year to predict
 * @param covariates in the order of their names
 * @param flags the codes that came with the year, which may be the user's own
 */
public record StockYear(
    int year, double spawnersT, double recruitsT, List<Double> covariates, Set<String> flags) {

  /** The spawners, and then the chosen covariates. */
  double[] predictors(List<Integer> chosen) {
    return DoubleStream.concat(
            DoubleStream.of(spawnersT), chosen.stream().mapToDouble(covariates::get))
        .toArray();
  }
}
