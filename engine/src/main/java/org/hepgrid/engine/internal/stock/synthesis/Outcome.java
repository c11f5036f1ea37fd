package org.hepgrid.engine.internal.stock.synthesis;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The stock that a run arrived at.
 *
 * @param free the parameters that were estimated
 * @param errors empty unless a fit converged
 */
record Outcome(
    Likelihood fit,
    List<Parameters.Slot> free,
    Optional<Uncertainty> errors,
    Set<Caution> cautions) {

  StockData data() {
    return fit.model.data();
  }

  /** The coefficient of variation of a quantity in each year; NaN where it has none. */
  double[] cv(Yearly quantity) {
    return errors
        .map(
            known ->
                known.cv(
                    stock ->
                        IntStream.range(0, data().size())
                            .mapToDouble(year -> quantity.of(stock, year))
                            .toArray()))
        .orElseGet(
            () -> IntStream.range(0, data().size()).mapToDouble(year -> Double.NaN).toArray());
  }

  /** The coefficient of variation of a parameter; NaN where it has none. */
  double cv(Parameters.Slot slot) {
    int place = free.indexOf(slot);
    return place < 0 || isAtBound(slot)
        ? Double.NaN
        : errors.map(known -> known.cv(place)).orElse(Double.NaN);
  }

  boolean isAtBound(Parameters.Slot slot) {
    double value = fit.population.parameters.get(slot);
    return free.contains(slot)
        && (value < 1.01 * slot.term().least || value > 0.99 * slot.term().most);
  }

  String flags() {
    return Caution.cell(cautions);
  }

  /** The flags, with one more if it applies. */
  String flags(Caution more, boolean applies) {
    Set<Caution> all = new HashSet<>(cautions);
    if (applies) {
      all.add(more);
    }
    return Caution.cell(all);
  }

  /** Something that a population has in each year. */
  @FunctionalInterface
  interface Yearly {
    double of(Population population, int year);
  }
}
