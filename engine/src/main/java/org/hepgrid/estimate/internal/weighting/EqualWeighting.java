package org.hepgrid.estimate.internal.weighting;

import java.util.function.Function;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;

/**
 * Every station weighs the same, as in Fissel, Lo and Herrick 2011. When one is left out the others
 * would all gain alike, which changes no ratio.
 */
public record EqualWeighting() implements WeightingScheme {
  @Override
  public String name() {
    return "equal";
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    return layout -> new Weights(layout, station -> layout.frame().region().area() / layout.size());
  }
}
