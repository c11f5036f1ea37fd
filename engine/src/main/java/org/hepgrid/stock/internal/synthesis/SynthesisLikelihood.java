package org.hepgrid.stock.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The fit of one population to all the data: L = Σ emphasis × ℓ over the seven kinds. */
public final class SynthesisLikelihood {
  final SynthesisModel model;
  final Population population;
  private final Map<AbundanceIndex, IndexFit> indexFits = new EnumMap<>(AbundanceIndex.class);
  private final List<double[]> ageResiduals = new ArrayList<>();

  SynthesisLikelihood(SynthesisModel model, Population population) {
    this.model = model;
    this.population = population;
    for (StockData.AgeSample sample : model.data().samples()) {
      double[] shares = population.composition(sample.year(), sample.quarter(), sample.source());
      ageResiduals.add(AgeFit.residuals(sample, shares, model.mostFish()));
    }
  }

  IndexFit of(AbundanceIndex index) {
    return indexFits.computeIfAbsent(
        index, any -> new IndexFit(index, population, model.hasAges()));
  }

  /** The root mean square of an index's log deviations; NaN if it has no values. */
  public double rootMeanSquare(AbundanceIndex index) {
    return of(index).rootMeanSquare();
  }

  /** Σℓ over the indices, without emphasis. */
  public double ofAbundance() {
    return Arrays.stream(AbundanceIndex.values()).mapToDouble(i -> of(i).logLikelihood()).sum();
  }

  /** Σℓ over the sources of ages, without emphasis; NaN if there are no samples. */
  public double ofAges() {
    return ageResiduals.isEmpty()
        ? Double.NaN
        : Arrays.stream(AgeSource.values()).mapToDouble(this::logLikelihood).sum();
  }

  /** The residuals of all a source's samples, end to end. */
  double[] residuals(AgeSource source) {
    double[] all = new double[ageResiduals.size() * AgeGroups.COUNT];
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

  /** How many samples of ages a source has. */
  public long samples(AgeSource source) {
    return model.data().samples().stream().filter(sample -> sample.source() == source).count();
  }

  /** ℓ of a source's ages, from a perfect fit and without emphasis. */
  public double logLikelihood(AgeSource source) {
    return -Arrays.stream(residuals(source)).map(residual -> residual * residual).sum() / 2;
  }

  /** L, with the prior on year classes if there are no ages. */
  public double total() {
    double total = 0;
    for (AbundanceIndex index : AbundanceIndex.values()) {
      total += model.emphasis().of(index) * of(index).logLikelihood();
    }
    for (AgeSource source : AgeSource.values()) {
      total += model.emphasis().of(source) * logLikelihood(source);
    }
    for (double residual : YearClassPrior.residuals(model, population.parameters)) {
      total -= YearClassPrior.emphasis(model) * residual * residual / 2;
    }
    return total;
  }
}
