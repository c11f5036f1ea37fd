package org.hepgrid.estimate.internal.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.internal.PolygonSet;
import org.hepgrid.spatial.internal.Strata;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.SurveyLayout;

/**
 * A station's weight is its stratum's area ÷ the stations in it, as in Lo 1985.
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
        layout.stations().stream().mapToInt(station -> strata.at(station.position())).toArray();
    int[] counts = new int[strata.size()];
    for (int station = 0; station < strataOf.length; station++) {
      if (strataOf[station] == Strata.NONE) {
        journal.notice(
            "station_in_no_stratum",
            "Warning: station {station} is in no stratum, and has no weight.",
            layout.stations().get(station).place().label());
      } else {
        counts[strataOf[station]]++;
      }
    }
    boolean allInStrata = Arrays.stream(counts).sum() == strataOf.length;
    return new Weights(
        layout,
        station ->
            strataOf[station] == Strata.NONE
                ? 0
                : strata.areaM2(strataOf[station]) / counts[strataOf[station]]) {
      @Override
      public int group(int station) {
        return strataOf[station] == Strata.NONE ? NO_GROUP : strataOf[station];
      }

      @Override
      public Set<Flag> flags() {
        Set<Flag> flags = super.flags();
        flags.addAll(allInStrata ? Set.of() : Set.of(Flag.NO_STRATUM));
        return flags;
      }
    };
  }
}
