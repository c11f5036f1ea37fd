package org.hepgrid.crs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.CylindricalEqualAreaProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * A projection whose answers are checked. Off its map, Proj4J clamps, wraps round or gives NaN
 * without a word, so an answer counts only if it leads back to the question.
 */
final class Plane {
  /** Wide enough for the equal-area inverses, which lose half of their digits at a pole. */
  private static final double ROUND_TRIP_M = 0.5;

  private static final double METRES_PER_DEGREE = 111_320;

  private final Projection projection;

  Plane(Projection projection) {
    this.projection = projection;
  }

  /** Whether it keeps areas on its own ellipsoid. */
  boolean keepsAreas() {
    return projection.isEqualArea() || projection instanceof CylindricalEqualAreaProjection;
  }

  /** Null if the position has no place on the map. */
  @Nullable Metres project(LonLat position) {
    if (projection instanceof MercatorProjection && Math.abs(position.latitudeDeg()) == 90) {
      return null; // Infinitely far, but rounding makes it finite.
    }
    double longitudeDeg = position.longitudeDeg();
    if (Math.abs(longitudeDeg) > 180) {
      longitudeDeg -= Math.copySign(360, longitudeDeg);
    }
    try {
      ProjCoordinate start = new ProjCoordinate(longitudeDeg, position.latitudeDeg());
      ProjCoordinate point = projection.project(start, blank());
      // The equal-area formulas are exact wherever they are finite.
      boolean sound =
          point.hasValidXandYOrdinates()
              && (keepsAreas() || samePlace(start, projection.inverseProject(point, blank())));
      return sound ? new Metres(point.x, point.y) : null;
    } catch (Proj4jException e) {
      return null;
    }
  }

  /** Null if the point is off the map. */
  @Nullable LonLat unproject(double xM, double yM) {
    try {
      ProjCoordinate position = projection.inverseProject(new ProjCoordinate(xM, yM), blank());
      ProjCoordinate back = projection.project(position, blank());
      boolean sound = Math.hypot(back.x - xM, back.y - yM) <= ROUND_TRIP_M;
      return sound ? new LonLat(position.x, position.y) : null;
    } catch (Proj4jException e) {
      return null;
    }
  }

  /** All that sets this projection apart, but for its ellipsoid. */
  List<Object> definition() {
    return List.of(
        projection.getClass(),
        projection.getProjectionLongitude(),
        projection.getProjectionLatitude(),
        projection.getProjectionLatitude1(),
        projection.getProjectionLatitude2(),
        projection.getTrueScaleLatitude(),
        projection.getScaleFactor(),
        projection.getFalseEasting(),
        projection.getFalseNorthing());
  }

  private static boolean samePlace(ProjCoordinate a, ProjCoordinate b) {
    double eastDeg = Math.IEEEremainder(a.x - b.x, 360) * Math.cos(Math.toRadians(a.y));
    return Math.hypot(eastDeg, a.y - b.y) * METRES_PER_DEGREE <= ROUND_TRIP_M;
  }

  /** NaN, because some projections leave their output untouched when they fail. */
  private static ProjCoordinate blank() {
    return new ProjCoordinate(Double.NaN, Double.NaN);
  }
}
