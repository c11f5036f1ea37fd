package org.hepgrid.estimate.internal.weighting;

import java.util.Optional;
import java.util.function.Function;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;

/** A station's weight is the part of its area of influence that lies within a radius of it. */
public record CappedWeighting(double radiusKm) implements WeightingScheme {
  /** Refuses a radius that is not above 0. */
  public CappedWeighting {
    if (!(radiusKm > 0)) {
      throw new DataException(
          "radius_not_positive", "{@radius} must be above 0 km, not {given:s}.", radiusKm);
    }
  }

  @Override
  public String name() {
    return "capped";
  }

  @Override
  public Optional<Notice> uncoveredWater() {
    return Optional.of(
        Notice.of("water_beyond_radius", "the water beyond {@radius} of every station"));
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    return layout -> Weights.ofCells(layout, layout.cells().within(radiusKm * 1000));
  }
}
