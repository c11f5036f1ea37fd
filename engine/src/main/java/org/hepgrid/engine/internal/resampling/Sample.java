package org.hepgrid.engine.internal.resampling;

import java.util.List;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.tessellation.Handover;
import org.hepgrid.engine.internal.weighting.Weights;

/** One survey's stations, each with its weight and the terms that it adds to the sums. */
public final class Sample {
  private final Layout layout;
  private final Weights weights;
  private final List<double[]> terms;
  private final Sums sums;

  /** Takes the terms in the order of the layout's stations. */
  public Sample(Layout layout, Weights weights, List<double[]> terms) {
    this.layout = layout;
    this.weights = weights;
    this.terms = terms;
    sums = new Sums(terms.get(0).length);
    for (int station = 0; station < terms.size(); station++) {
      sums.reweigh(terms.get(station), 0, weights.areaM2(station));
    }
  }

  /** The stations and their frame. */
  public Layout layout() {
    return layout;
  }

  /** The number of stations. */
  public int size() {
    return terms.size();
  }

  /** The area that a station stands for. */
  public double areaM2(int station) {
    return weights.areaM2(station);
  }

  /** A station's share of the weight. */
  public double weight(int station) {
    return weights.areaM2(station) / sums.weight();
  }

  /** One of a station's terms. */
  public double term(int station, int term) {
    return terms.get(station)[term];
  }

  /** The sums over all stations. */
  public Sums sums() {
    return sums;
  }

  /** The sums with one station left out, and its area given to the others. */
  public Sums without(int station) {
    Sums rest = new Sums(sums);
    rest.reweigh(terms.get(station), weights.areaM2(station), 0);
    Handover handover = weights.leaveOut(station);
    for (int share = 0; share < handover.size(); share++) {
      int taker = handover.taker(share);
      double areaM2 = weights.areaM2(taker);
      rest.reweigh(terms.get(taker), areaM2, areaM2 + handover.area(share));
    }
    return rest;
  }
}
