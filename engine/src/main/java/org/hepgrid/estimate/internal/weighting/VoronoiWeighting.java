package org.hepgrid.estimate.internal.weighting;

import java.util.function.Function;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;

/** A station's weight is its area of influence in that survey, as in NOAA SWFSC 2016. */
public record VoronoiWeighting() implements WeightingScheme {
  @Override
  public String name() {
    return "voronoi";
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    return layout -> Weights.ofCells(layout, layout.cells());
  }
}
