package org.hepgrid.engine.internal.source.position;

import java.util.List;
import java.util.regex.Pattern;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.InputException;
import org.hepgrid.spatial.Position;
import org.locationtech.jts.geom.Envelope;

/** Refuses x and y that were read as metres and are plainly kilometres. */
public final class KilometreCheck {
  // In kilometres no place is farther than this from a projection's origin.
  private static final double MOST_KM = 20_000;
  private static final Envelope UTM_ZONE_KM = new Envelope(100, 1000, 1, 10_000);
  private static final Pattern FALSE_EASTING = Pattern.compile("proj=utm|x_0=\\d{6,}");

  private KilometreCheck() {}

  /** As metres, such positions would be hundreds of kilometres outside their zone. */
  public static void refuseIfUtm(List<Position> positions, String source) {
    CoordinateSystem system = positions.get(0).system();
    if (isInMetres(system)
        && system.projString().contains("proj=utm")
        && UTM_ZONE_KM.contains(bounds(positions))) {
      throw refusal(positions, source);
    }
  }

  /**
   * For a frame that is made from the stations, which no other input can contradict.
   *
   * @param leastSpanM stations that huddle closer than this at the origin are too small a survey
   */
  public static void refuseIfAtOrigin(List<Position> stations, double leastSpanM, String source) {
    CoordinateSystem system = stations.get(0).system();
    if (!isInMetres(system)) {
      return;
    }
    Envelope bounds = bounds(stations);
    if (new Envelope(-MOST_KM, MOST_KM, -MOST_KM, MOST_KM).contains(bounds)
        && bounds.getDiameter() > 0
        && (bounds.getDiameter() < leastSpanM
            || FALSE_EASTING.matcher(system.projString()).find())) {
      throw refusal(stations, source);
    }
  }

  private static boolean isInMetres(CoordinateSystem system) {
    return !system.isGeographic() && !system.isCalcofiGrid() && system.metresPerUnit() == 1;
  }

  private static Envelope bounds(List<Position> positions) {
    Envelope bounds = new Envelope();
    positions.forEach(at -> bounds.expandToInclude(at.x(), at.y()));
    return bounds;
  }

  private static InputException refusal(List<Position> positions, String source) {
    CoordinateSystem system = positions.get(0).system();
    return new InputException(
        "xy_look_like_km",
        "{table}: x and y look like kilometres, but {system} is in metres, which puts them all within {span:,.0f} m of each other. If they are kilometres, give {@crs} \"{in_km}\".",
        source,
        system.name(),
        bounds(positions).getDiameter(),
        system.projString().strip().replaceAll(" \\+?(units|to_meter)=\\S+", "") + " +units=km");
  }
}
