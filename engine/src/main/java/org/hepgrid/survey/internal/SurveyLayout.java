package org.hepgrid.survey.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.notice.Flag;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.spatial.internal.voronoi.VoronoiPartition;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.locationtech.jts.geom.Geometry;

/**
 * One survey's stations on its frame.
 *
 * @param stations those with an area of influence, in the order of the cells
 * @param stranded those so far outside the frame that they have none. They take no part under any
 *     weighting, and inherit nothing in a replicate.
 */
public record SurveyLayout(
    Survey survey,
    PlanarFrame frame,
    List<Station> stations,
    List<Station> stranded,
    List<LeftOut> leftOut,
    VoronoiPartition cells) {

  /** A station that the user left out, and the outline of the cell that it had. */
  public record LeftOut(Station station, Geometry outline) {}

  /** Places a survey's tows; see {@link SeriesLayout.Parameters} for the third argument. */
  static SurveyLayout of(
      Survey survey, PlanarFrame frame, boolean atLoggedPositions, Runnable heartbeat) {
    List<Station> all = StationMerger.gather(survey.tows(), frame, atLoggedPositions);
    VoronoiPartition cells = partition(all, frame, heartbeat);
    List<Station> stations = new ArrayList<>();
    List<Station> stranded = new ArrayList<>();
    for (int site = 0; site < all.size(); site++) {
      (cells.areaM2(site) > 0 ? stations : stranded).add(all.get(site));
    }
    return new SurveyLayout(
        survey,
        frame,
        stations,
        stranded,
        List.of(),
        stranded.isEmpty() ? cells : partition(stations, frame, heartbeat));
  }

  /** The layout of one jackknife replicate, built from scratch. */
  SurveyLayout without(int station, Runnable heartbeat) {
    List<Station> rest = new ArrayList<>(stations);
    List<LeftOut> gone = new ArrayList<>(leftOut);
    gone.add(new LeftOut(rest.remove(station), cells.outline(station)));
    return new SurveyLayout(survey, frame, rest, stranded, gone, partition(rest, frame, heartbeat));
  }

  /** The number of stations that take part. */
  public int size() {
    return stations.size();
  }

  /** The cautions on one station that has an area. */
  public Set<Flag> flagsOf(Station station) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (!frame.covers(station.position())) {
      flags.add(Flag.OUTSIDE_FRAME);
    }
    for (Tow tow : station.tows()) {
      flags.addAll(tow.flags());
      if (Tows.isOffStation(tow.place())) {
        flags.add(Flag.OFF_STATION);
      }
    }
    return flags;
  }

  /** A seed of the survey's own, so that its draws do not depend on which other surveys are run. */
  public long seed(int seedOfRun) {
    return ((long) seedOfRun << Integer.SIZE) + survey.id().hashCode();
  }

  private static VoronoiPartition partition(
      List<Station> stations, PlanarFrame frame, Runnable heartbeat) {
    return new VoronoiPartition(
        frame.region(), stations.stream().map(Station::position).toList(), heartbeat);
  }
}
