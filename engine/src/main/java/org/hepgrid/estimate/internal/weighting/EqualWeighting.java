package org.hepgrid.estimate.internal.weighting;

import java.util.function.Function;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;

/**
 * Every station in the frame weighs the same, as in Fissel, Lo and Herrick 2011. One outside it
 * weighs by its {@link Membership}.
 */
public record EqualWeighting() implements WeightingScheme {
  @Override
  public String name() {
    return "equal";
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    return layout ->
        GroupWeights.of(
            layout,
            new int[layout.stationsAndHeirs().size()],
            new double[] {layout.frame().region().area()});
  }
}
