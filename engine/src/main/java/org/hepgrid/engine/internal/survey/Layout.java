package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.tessellation.Tessellation;
import org.locationtech.jts.geom.Geometry;

/**
 * One survey's stations on the frame.
 *
 * @param stations those with an area of influence, in the tessellation's order
 * @param stranded those so far outside the frame that they have none. They take no part under any
 *     weighting, and inherit nothing in a replicate.
 */
public record Layout(
    Survey survey,
    Frame frame,
    List<Station> stations,
    List<Station> stranded,
    List<LeftOut> leftOut,
    Tessellation cells) {

  /** A station that the user left out, and the convex outline of the cell that it had. */
  public record LeftOut(Station station, Geometry outline) {}

  /** Places a survey's observations. */
  public static Layout of(Survey survey, Frame frame, Run run) {
    boolean actual = run.text(Option.POSITIONS).equals("actual");
    List<Station> all = Stations.gather(survey.observations(), frame, actual);
    Tessellation cells = tessellate(all, frame, run);
    List<Station> stations = new ArrayList<>();
    List<Station> stranded = new ArrayList<>();
    for (int site = 0; site < all.size(); site++) {
      (cells.areaM2(site) > 0 ? stations : stranded).add(all.get(site));
    }
    return new Layout(
        survey,
        frame,
        stations,
        stranded,
        List.of(),
        stranded.isEmpty() ? cells : tessellate(stations, frame, run));
  }

  /** The layout of one jackknife replicate, built from scratch. */
  public Layout without(int station, Run run) {
    List<Station> rest = new ArrayList<>(stations);
    List<LeftOut> gone = new ArrayList<>(leftOut);
    gone.add(new LeftOut(rest.remove(station), cells.outline(station)));
    return new Layout(survey, frame, rest, stranded, gone, tessellate(rest, frame, run));
  }

  /** The number of stations that take part. */
  public int size() {
    return stations.size();
  }

  private static Tessellation tessellate(List<Station> stations, Frame frame, Run run) {
    return new Tessellation(
        frame.region(), stations.stream().map(Station::position).toList(), run::heartbeat);
  }
}
