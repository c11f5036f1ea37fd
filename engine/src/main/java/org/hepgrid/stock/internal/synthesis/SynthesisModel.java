package org.hepgrid.stock.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The data with the choices that a fit does not estimate.
 *
 * @param mostFish the most fish that one sample of ages counts as
 */
public record SynthesisModel(
    StockData data, NaturalMortality mortality, Emphasis emphasis, double mostFish) {
  SynthesisLikelihood at(ParameterValues parameters) {
    return new SynthesisLikelihood(this, new Population(data, parameters, mortality));
  }

  /** The models of Methot's Table 6. A value that is present replaces its axis. */
  public List<SynthesisModel> profileGrid(
      OptionalDouble onAbundance, OptionalDouble base, OptionalDouble perMillionTonnes) {
    List<SynthesisModel> models = new ArrayList<>();
    for (double weight : axis(onAbundance, 1, 10, 20, 40)) {
      Emphasis varied = new Emphasis(weight, emphasis.onIndex(), emphasis.onSource());
      for (double natural : axis(base, 0.4, 0.6, 0.8)) {
        for (double mackerel : axis(perMillionTonnes, 0, 0.4, 0.8)) {
          models.add(
              new SynthesisModel(data, new NaturalMortality(natural, mackerel), varied, mostFish));
        }
      }
    }
    return models;
  }

  private static double[] axis(OptionalDouble fixed, double... published) {
    return fixed.isPresent() ? fixed.stream().toArray() : published;
  }

  boolean hasAges() {
    return data.samples().stream().anyMatch(sample -> emphasis.of(sample.source()) > 0);
  }

  /** The indices that take part in a fit. */
  List<AbundanceIndex> indices() {
    return Arrays.stream(AbundanceIndex.values())
        .filter(index -> emphasis.of(index) > 0 && !data.readings(index).isEmpty())
        .toList();
  }

  /** The samples that take part in a fit. */
  List<StockData.AgeSample> samples() {
    return data.samples().stream().filter(sample -> emphasis.of(sample.source()) > 0).toList();
  }

  /** The parameters that the data bear on. The others keep their starting values. */
  List<ParameterValues.Slot> estimable() {
    return ParameterValues.slots(data.size()).stream().filter(this::isEstimable).toList();
  }

  private boolean isEstimable(ParameterValues.Slot slot) {
    Stream<StockData.AgeSample> any = samples().stream();
    Stream<StockData.AgeSample> own =
        samples().stream().filter(s -> s.source().slot == slot.item());
    return switch (slot.kind()) {
      case OLDAV, MISAGED -> any.findAny().isPresent();
      case SPRINGAV -> any.anyMatch(sample -> sample.quarter() == 2);
      case AGE1_SONAR -> indices().contains(AbundanceIndex.SONAR);
      case AVAIL1_COLD, AGEFULL_COLD -> own.anyMatch(sample -> warmth(sample) < 1);
      case AVAIL1_WARM, AGEFULL_WARM -> own.anyMatch(sample -> warmth(sample) > 0);
      case K -> own.anyMatch(sample -> sample.quarter() >= AgeGroups.RECRUITING_QUARTER);
      case INITIAL_NUMBER_1E9 -> true;
      case RECRUITMENT_1E9 ->
          slot.item() < data.size() - 1
              || any.anyMatch(
                  sample ->
                      sample.year() == slot.item()
                          && sample.quarter() >= AgeGroups.RECRUITING_QUARTER);
    };
  }

  private double warmth(StockData.AgeSample sample) {
    return TemperatureIndex.warmth(data.year(sample.year()).indexC(), sample.source());
  }
}
