package org.hepgrid.stock.internal.synthesis;

import java.util.EnumMap;
import java.util.Map;

/**
 * The weight of each of the seven kinds of data in the total log-likelihood.
 *
 * @param onAbundance that of every index that has none of its own; a source of ages has 1
 */
public record Emphasis(
    double onAbundance, Map<AbundanceIndex, Double> onIndex, Map<AgeSource, Double> onSource) {
  /** Methot's emphasis on abundance. */
  public static final double PUBLISHED = 20;

  /** The weight of an index. */
  public double of(AbundanceIndex index) {
    return onIndex.getOrDefault(index, onAbundance);
  }

  /** The weight of a source of ages. */
  public double of(AgeSource source) {
    return onSource.getOrDefault(source, 1.0);
  }

  Emphasis atMostOneOnIndices() {
    Map<AbundanceIndex, Double> capped = new EnumMap<>(AbundanceIndex.class);
    onIndex.forEach((index, weight) -> capped.put(index, Math.min(1, weight)));
    return new Emphasis(Math.min(1, onAbundance), capped, onSource);
  }
}
