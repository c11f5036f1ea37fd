package org.hepgrid.estimate.internal.weighting;

import java.util.Optional;
import java.util.function.Function;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.Handover;
import org.hepgrid.spatial.Partition;
import org.hepgrid.survey.internal.FullPattern;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;
import org.locationtech.jts.geom.Geometry;

/**
 * A station's weight is its area of influence in the full pattern, whichever stations were missed.
 * A station that is left out is one more that was missed, so nobody takes its area.
 */
public record PatternWeighting() implements WeightingScheme {
  @Override
  public String name() {
    return "pattern";
  }

  @Override
  public Optional<Notice> uncoveredWater() {
    return Optional.of(Notice.of("water_of_missed_stations", "the cells of missed stations"));
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    return layout -> Weights.ofCells(layout, new VisitedCells(series.inFullPattern(layout)));
  }

  /** The full pattern's cells, numbered as the survey's stations. */
  private record VisitedCells(FullPattern.Match match) implements Partition {
    @Override
    public double areaM2(int station) {
      return match.site(station) < 0 ? 0 : match.full().cells().areaM2(match.site(station));
    }

    @Override
    public Geometry polygons(int station) {
      return match.site(station) < 0
          ? match.full().frame().nothing()
          : match.full().cells().polygons(match.site(station));
    }

    @Override
    public Geometry outline(int station) {
      return match.site(station) < 0
          ? match.full().frame().nothing()
          : match.full().cells().outline(match.site(station));
    }

    @Override
    public Handover leaveOut(int station) {
      return Handover.NONE;
    }
  }
}
