package org.hepgrid.estimate.internal.weighting;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.internal.PolygonSet;
import org.hepgrid.spatial.internal.Strata;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;

/**
 * A station's weight is its stratum's area ÷ the stations in it, as in Lo 1985. One outside the
 * frame counts by its {@link Membership}.
 *
 * @param strata empty for the usual bands of a frame on the CalCOFI grid
 */
public record StrataWeighting(List<PolygonSet> strata) implements WeightingScheme {
  @Override
  public String name() {
    return "strata";
  }

  @Override
  public Optional<Notice> obstacle(SeriesLayout series) {
    return !strata.isEmpty()
            || series.layouts().stream().map(SurveyLayout::frame).allMatch(Strata::hasBands)
        ? Optional.empty()
        : Optional.of(Notice.of("strata_needed", "away from the CalCOFI grid they need {@strata}"));
  }

  @Override
  public Optional<Notice> uncoveredWater() {
    return Optional.of(
        Notice.of("water_of_empty_strata", "strata with no station, and any water in no stratum"));
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    Function<SurveyLayout, Strata> strataOf =
        series.perFrame(frame -> Strata.of(strata, frame, journal));
    return layout -> weigh(layout, strataOf.apply(layout), journal);
  }

  private static Weights weigh(SurveyLayout layout, Strata strata, Journal journal) {
    int[] strataOf =
        layout.stationsAndHeirs().stream()
            .mapToInt(station -> strata.at(station.position()))
            .map(stratum -> stratum == Strata.NONE ? Weights.NO_GROUP : stratum)
            .toArray();
    for (int station = 0; station < layout.size(); station++) {
      if (strataOf[station] == Weights.NO_GROUP) {
        journal.notice(
            "station_in_no_stratum",
            "Warning: station {station} is in no stratum, and has no weight.",
            layout.stations().get(station).place().label());
      }
    }
    return GroupWeights.of(
        layout, strataOf, IntStream.range(0, strata.size()).mapToDouble(strata::areaM2).toArray());
  }
}
