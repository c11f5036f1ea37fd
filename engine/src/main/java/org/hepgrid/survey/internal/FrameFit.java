package org.hepgrid.survey.internal;

import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Notice;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.CoreFit;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.Place;

/** Whether a survey's stations lie where they can speak for its frame. */
final class FrameFit {

  // A coarse shoreline or a drifting ship puts a station this far out, as a share of the root of
  // the frame's area: 10 km for CalCOFI's.
  private static final double JUST_OUTSIDE_SHARE = 0.02;

  private FrameFit() {}

  /**
   * Whether a station is in the frame or just outside it, or else the stations and the frame lie
   * among each other: a station on an island or a headland, or a small frame between stations.
   */
  static boolean samplesFrame(SurveyLayout layout) {
    PlanarFrame frame = layout.frame();
    return hasStationWithin(layout, JUST_OUTSIDE_SHARE * Math.sqrt(frame.region().area()))
        || (isNear(layout) && layout.hull().intersects(frame.region().polygons().convexHull()));
  }

  /** Whether the stations are near enough that the frame and the positions can both be right. */
  static boolean isNear(SurveyLayout layout) {
    PlanarFrame frame = layout.frame();
    // A frame that the user chose is given more rope than one that was merely the default.
    return hasStationWithin(layout, frame.isCore() ? CoreFit.NEAR_M : frame.region().size() / 2);
  }

  private static boolean hasStationWithin(SurveyLayout layout, double distanceM) {
    return layout.stations().stream()
        .anyMatch(station -> layout.frame().isWithin(station.position(), distanceM));
  }

  /** The error for data that is nowhere near its frame. */
  static DataException farFromFrame(SurveyLayout layout) {
    PlanarFrame frame = layout.frame();
    Place place = layout.stations().get(0).place();
    Notice advice =
        frame.isCore()
            ? Notice.of(
                "advise_own_frame",
                "Check the signs and the order of the axes. If they are right, give {@frame} with the survey's own polygon, {@reach} 40 for the water within 40 km of the stations, or {@hull} 20 for their convex hull with a margin of 20 km.")
            : Notice.of(
                "advise_systems",
                "Check the coordinate systems of both, and the order of the axes.");
    Position first = place.actual();
    if (first.system().isGeographic() && first.x() > 100 && first.x() < 180) {
      advice =
          Notice.of(
              "advise_minus_sign",
              "If its longitudes are degrees west, they need a minus sign. {advice}",
              advice);
    }
    return new DataException(
        "far_from_frame",
        "No station of {survey} is near {frame}; one is {station}. {advice}",
        layout.survey().id(),
        frame.name(),
        place.label(),
        advice);
  }
}
