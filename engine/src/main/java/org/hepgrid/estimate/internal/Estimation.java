package org.hepgrid.estimate.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hepgrid.estimate.Estimates;
import org.hepgrid.estimate.SurveyDesign;
import org.hepgrid.estimate.internal.variance.Resampling;
import org.hepgrid.estimate.internal.variance.ValueWithError;
import org.hepgrid.estimate.internal.weighting.SeriesWeights;
import org.hepgrid.estimate.internal.weighting.WeightingScheme;
import org.hepgrid.estimate.internal.weighting.Weights;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.notice.internal.Parallel;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyChoice;

/** An estimator on a laid-out series, to be run under any weighting. */
public record Estimation<F extends FittedSurvey>(
    SeriesLayout layout, Estimator<F> estimator, Journal journal) {
  /** The whole job for a caller of the library: every survey, under one design. */
  public static <F extends FittedSurvey, E> Estimates<E> byDesign(
      SurveyDesign design,
      Series series,
      Estimator<F> estimator,
      Function<SurveyEstimate<F>, E> present,
      Journal journal) {
    SeriesLayout.Parameters siting =
        new SeriesLayout.Parameters(survey -> (PlanarFrame) design.frameOf(survey), false, null);
    SeriesLayout layout =
        new SeriesLayout(
            series, SurveyChoice.ALL.of(series, journal.account()), true, siting, journal);
    Estimation<F> estimation = new Estimation<>(layout, estimator, journal);
    List<SurveyEstimate<F>> estimates =
        estimation.withErrors(
            estimation.fit((WeightingScheme) design.weighting()), (Resampling) design.variance());
    SurveyEstimate.explainFlags(estimates, journal);
    return new Estimates<>(
        estimates.stream().map(present).toList(), journal.notices(), journal.account().lines());
  }

  /** The chosen surveys under a weighting. */
  public List<F> fit(WeightingScheme weighting) {
    List<Weights> weights = SeriesWeights.of(layout, weighting, journal);
    List<F> fitted =
        estimator.fit(weights, journal).stream()
            .filter(one -> layout.isChosen(one.layout()))
            .toList();
    SeriesWeights.reportUncovered(
        weighting,
        fitted.stream().map(one -> one.sample().weights()).toList(),
        estimator.takesUncoveredAsEmpty(),
        journal);
    return fitted;
  }

  /** Estimates each survey's error, and gathers its flags. */
  public List<SurveyEstimate<F>> withErrors(List<F> surveys, Resampling variance) {
    return Parallel.map(
        surveys,
        fitted -> {
          ValueWithError figures = fitted.estimate(variance, journal::heartbeat);
          return SurveyEstimate.of(fitted, figures, flagsOf(fitted));
        });
  }

  /** Every caution on a fitted survey so far. */
  public Set<Flag> flagsOf(FittedSurvey fitted) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(layout.flagsOf(fitted.layout()));
    flags.addAll(fitted.sample().weights().flags());
    flags.addAll(fitted.flags());
    flags.addAll(journal.flagsOfEveryResult());
    if (fitted.sample().weighted().length < 2) {
      flags.add(Flag.ONE_STATION);
    }
    return flags;
  }
}
