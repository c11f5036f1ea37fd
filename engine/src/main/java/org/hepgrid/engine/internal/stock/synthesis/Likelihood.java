package org.hepgrid.engine.internal.stock.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The fit of one population to all the data: L = Σ emphasis × ℓ over the seven kinds. */
final class Likelihood {
  final Model model;
  final Population population;
  private final Map<Index, IndexFit> indexFits = new EnumMap<>(Index.class);
  private final List<double[]> ageResiduals = new ArrayList<>();

  Likelihood(Model model, Population population) {
    this.model = model;
    this.population = population;
    for (StockData.Sample sample : model.data().samples()) {
      double[] shares = population.composition(sample.year(), sample.quarter(), sample.source());
      ageResiduals.add(AgeFit.residuals(sample, shares, model.mostFish()));
    }
  }

  IndexFit of(Index index) {
    return indexFits.computeIfAbsent(
        index, any -> new IndexFit(index, population, model.hasAges()));
  }

  /** The residuals of all a source's samples, end to end. */
  double[] residuals(Source source) {
    double[] all = new double[ageResiduals.size() * Ages.COUNT];
    int count = 0;
    for (int at = 0; at < ageResiduals.size(); at++) {
      if (model.data().samples().get(at).source() == source) {
        double[] residuals = ageResiduals.get(at);
        System.arraycopy(residuals, 0, all, count, residuals.length);
        count += residuals.length;
      }
    }
    return Arrays.copyOf(all, count);
  }

  long samples(Source source) {
    return model.data().samples().stream().filter(sample -> sample.source() == source).count();
  }

  double logLikelihood(Source source) {
    return -Arrays.stream(residuals(source)).map(residual -> residual * residual).sum() / 2;
  }

  double total() {
    double total = 0;
    for (Index index : Index.values()) {
      total += model.emphasis().of(index) * of(index).logLikelihood();
    }
    for (Source source : Source.values()) {
      total += model.emphasis().of(source) * logLikelihood(source);
    }
    for (double residual : WithoutAges.residuals(model, population.parameters)) {
      total -= WithoutAges.emphasis(model) * residual * residual / 2;
    }
    return total;
  }
}
