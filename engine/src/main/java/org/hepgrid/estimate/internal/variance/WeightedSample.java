package org.hepgrid.estimate.internal.variance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hepgrid.estimate.internal.weighting.Weights;
import org.hepgrid.spatial.Handover;
import org.hepgrid.survey.internal.SurveyLayout;

/** One survey's stations, each with its weight and the terms that it adds to the sums. */
public final class WeightedSample {
  // The share by which a weight is moved each way to find the statistic's slope.
  private static final double NUDGE = 1e-4;

  private final Weights weights;
  private final List<double[]> terms;
  private final WeightedSums sums;
  private final Map<Integer, WeightedSums> groupSums = new HashMap<>();
  private final Map<Integer, Integer> groupSizes = new HashMap<>();

  /** Takes the terms in the order of the layout's stations. */
  public WeightedSample(Weights weights, List<double[]> terms) {
    this.weights = weights;
    this.terms = terms;
    sums = new WeightedSums(terms.get(0).length);
    for (int station = 0; station < terms.size(); station++) {
      sums.reweigh(terms.get(station), 0, weights.areaM2(station));
      int group = weights.group(station);
      if (group != Weights.NO_GROUP) {
        groupSums
            .computeIfAbsent(group, any -> new WeightedSums(terms.get(0).length))
            .reweigh(terms.get(station), 0, weights.areaM2(station));
        groupSizes.merge(group, 1, Integer::sum);
      }
    }
  }

  /** The stations and their frame. */
  public SurveyLayout layout() {
    return weights.layout();
  }

  /** Their weights. */
  public Weights weights() {
    return weights;
  }

  /** The number of stations. */
  public int size() {
    return terms.size();
  }

  /** The stations that have some weight; only these can tell anything about the variance. */
  public int[] weighted() {
    return IntStream.range(0, size()).filter(station -> weights.areaM2(station) > 0).toArray();
  }

  /** A station's share of the weight. */
  public double weight(int station) {
    return weights.areaM2(station) / weights.totalM2();
  }

  /** One of a station's terms. */
  public double term(int station, int term) {
    return terms.get(station)[term];
  }

  /**
   * The standard error of a weighted mean when each group is a stratum, sampled at random. A
   * stratum of one station adds nothing.
   */
  public double stratifiedError(IntToDoubleFunction valueOfStation) {
    double mean =
        Arrays.stream(weighted())
            .mapToDouble(station -> weight(station) * valueOfStation.applyAsDouble(station))
            .sum();
    Map<Integer, SummaryStatistics> parts = new HashMap<>();
    for (int station : weighted()) {
      parts
          .computeIfAbsent(weights.group(station), any -> new SummaryStatistics())
          .addValue(weight(station) * (valueOfStation.applyAsDouble(station) - mean));
    }
    return Math.sqrt(
        parts.values().stream().mapToDouble(group -> group.getN() * group.getVariance()).sum());
  }

  /** The sums over all stations. */
  public WeightedSums sums() {
    return sums;
  }

  /** The sums with one station left out, and the weighting applied anew. */
  public WeightedSums without(int station) {
    WeightedSums rest = withWeightsHeld(station);
    Handover handover = weights.leaveOut(station);
    for (int share = 0; share < handover.size(); share++) {
      int taker = handover.taker(share);
      double areaM2 = weights.areaM2(taker);
      rest.reweigh(terms.get(taker), areaM2, areaM2 + handover.areaM2(share));
    }
    WeightedSums group = groupSums.get(weights.group(station));
    int peers = groupSizes.getOrDefault(weights.group(station), 1) - 1;
    if (group != null && peers > 0) {
      WeightedSums ofPeers = new WeightedSums(group);
      ofPeers.reweigh(terms.get(station), weights.areaM2(station), 0);
      rest.addMoreOf(ofPeers, 1.0 / peers);
    }
    return rest;
  }

  /** The sums with one station left out, and the others' weights as they were. */
  WeightedSums withWeightsHeld(int station) {
    return scaled(station, 0);
  }

  /** The sums when each station counts so many times. */
  WeightedSums drawn(int[] times) {
    WeightedSums drawn = new WeightedSums(terms.get(0).length);
    for (int station = 0; station < times.length; station++) {
      if (times[station] > 0) {
        drawn.reweigh(terms.get(station), 0, times[station] * weights.areaM2(station));
      }
    }
    return drawn;
  }

  /**
   * A station's linearised part in a statistic θ: w·∂θ/∂w. For a mean it is the station's share of
   * the weight × its difference from the mean.
   */
  double linearised(int station, ToDoubleFunction<WeightedSums> statistic) {
    return (statistic.applyAsDouble(scaled(station, 1 + NUDGE))
            - statistic.applyAsDouble(scaled(station, 1 - NUDGE)))
        / (2 * NUDGE);
  }

  private WeightedSums scaled(int station, double factor) {
    WeightedSums changed = new WeightedSums(sums);
    changed.reweigh(terms.get(station), weights.areaM2(station), factor * weights.areaM2(station));
    return changed;
  }
}
