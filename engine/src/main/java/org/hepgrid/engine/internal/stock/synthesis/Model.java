package org.hepgrid.engine.internal.stock.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The data with the choices that a fit does not estimate.
 *
 * @param mostFish the most fish that one sample of ages counts as
 */
record Model(StockData data, Mortality mortality, Emphasis emphasis, double mostFish) {
  Likelihood at(Parameters parameters) {
    return new Likelihood(this, new Population(data, parameters, mortality));
  }

  boolean hasAges() {
    return data.samples().stream().anyMatch(sample -> emphasis.of(sample.source()) > 0);
  }

  /** The indices that take part in a fit. */
  List<Index> indices() {
    return Arrays.stream(Index.values())
        .filter(index -> emphasis.of(index) > 0 && !data.readings(index).isEmpty())
        .toList();
  }

  /** The samples that take part in a fit. */
  List<StockData.Sample> samples() {
    return data.samples().stream().filter(sample -> emphasis.of(sample.source()) > 0).toList();
  }

  /** The parameters that the data bear on. The others keep their starting values. */
  List<Parameters.Slot> estimable() {
    return Parameters.slots(data.size()).stream().filter(this::isEstimable).toList();
  }

  private boolean isEstimable(Parameters.Slot slot) {
    Stream<StockData.Sample> any = samples().stream();
    Stream<StockData.Sample> own = samples().stream().filter(s -> s.source().slot == slot.item());
    return switch (slot.term()) {
      case OLDAV, MISAGED -> any.findAny().isPresent();
      case SPRINGAV -> any.anyMatch(sample -> sample.quarter() == 2);
      case AGE1_SONAR -> indices().contains(Index.SONAR);
      case AVAIL1_COLD, AGEFULL_COLD -> own.anyMatch(sample -> warmth(sample) < 1);
      case AVAIL1_WARM, AGEFULL_WARM -> own.anyMatch(sample -> warmth(sample) > 0);
      case K -> own.anyMatch(sample -> sample.quarter() >= Ages.RECRUITING_QUARTER);
      case INITIAL_NUMBER_1E9 -> true;
      case RECRUITMENT_1E9 ->
          slot.item() < data.size() - 1
              || any.anyMatch(
                  sample ->
                      sample.year() == slot.item() && sample.quarter() >= Ages.RECRUITING_QUARTER);
    };
  }

  private double warmth(StockData.Sample sample) {
    return TemperatureIndex.warmth(data.year(sample.year()).indexC(), sample.source());
  }
}
