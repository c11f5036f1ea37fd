package org.hepgrid.engine.internal.estimation;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.hepgrid.engine.internal.production.Production;
import org.hepgrid.engine.internal.production.ProductionModel;
import org.hepgrid.engine.internal.production.SurveyCatch;
import org.hepgrid.engine.internal.resampling.Sample;
import org.hepgrid.engine.internal.resampling.Sums;
import org.hepgrid.engine.internal.run.Flag;
import org.jspecify.annotations.Nullable;

/** One survey's egg production under one weighting. Thread-safe. */
public final class FittedProduction implements Fitted {
  private final SurveyCatch survey;
  private final ProductionModel model;
  private final Set<Flag> flags = ConcurrentHashMap.newKeySet();
  // Made on demand: a sparse survey that nobody asks about must not stop the run.
  private @Nullable Production whole;

  FittedProduction(SurveyCatch survey, ProductionModel model, Set<Flag> flags) {
    this.survey = survey;
    this.model = model;
    this.flags.addAll(flags);
  }

  /** The estimate from all stations, with the rates behind it. */
  public synchronized Production whole() {
    if (whole == null) {
      whole = model.estimate(survey, sample().sums());
    }
    return whole;
  }

  /** The corrected catches. */
  public SurveyCatch catches() {
    return survey;
  }

  @Override
  public List<Double> rates() {
    return List.of(
        whole().hatchingPer10m2PerDay(),
        whole().alphaPerDay(),
        whole().beta(),
        whole().incubationDays());
  }

  @Override
  public Sample sample() {
    return survey.sample();
  }

  @Override
  public double valueOf(Sums sums) {
    Production replicate = model.estimate(survey, sums);
    if (replicate.isSparse() && !whole().isSparse()) {
      flags.add(Flag.SPARSE_REPLICATES);
    }
    return replicate.spawningPer10m2PerDay();
  }

  @Override
  public double value() {
    return whole().spawningPer10m2PerDay();
  }

  @Override
  public double stationValue(int station) {
    return value() * survey.catchOverMean(station);
  }

  @Override
  public Set<Flag> flags() {
    flags.addAll(whole().flags());
    return flags;
  }
}
