package org.hepgrid.engine.internal.position;

import java.util.Objects;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.notice.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** Where a row stands: its CalCOFI line and station, its logged position, or both. */
public record Place(@Nullable LineStation grid, @Nullable Fix logged) {
  // Half the distance between neighbouring stations over much of the core pattern is 18.5 km.
  private static final double OFF_STATION_KM = 20;
  private static final double EARTH_RADIUS_KM = 6371;

  /** The line and station's position, or else the logged one. */
  public Fix nominal() {
    try {
      return grid != null ? Fix.of(CalcofiGrid.toLonLat(grid)) : Objects.requireNonNull(logged);
    } catch (IllegalArgumentException offTheGrid) {
      // CalCOFI's own tables number a few stations west of 180°, where the grid has ended.
      if (logged == null) {
        throw offTheGrid;
      }
      return logged;
    }
  }

  /** The logged position, or else the line and station's. */
  public Fix actual() {
    return logged != null ? logged : nominal();
  }

  /** Whether it was logged too far from its line and station to pass without a flag. */
  public boolean isOffStation() {
    return grid != null && logged != null && offsetKm() > OFF_STATION_KM;
  }

  double offsetKm() {
    return distanceKm(nominal().lonLat(), actual().lonLat());
  }

  /** How messages name it: "80.0 60.0", or its coordinates. */
  public String label() {
    if (grid != null) {
      return decimal(grid.line()) + " " + decimal(grid.station());
    }
    return "(" + Decimals.format(actual().x()) + ", " + Decimals.format(actual().y()) + ")";
  }

  /** The great-circle distance on a sphere, by the haversine formula. */
  public static double distanceKm(LonLat from, LonLat to) {
    double fromLatitude = Math.toRadians(from.latitudeDeg());
    double toLatitude = Math.toRadians(to.latitudeDeg());
    double north = Math.sin((toLatitude - fromLatitude) / 2);
    double east = Math.sin(Math.toRadians(to.longitudeDeg() - from.longitudeDeg()) / 2);
    double haversine = north * north + Math.cos(fromLatitude) * Math.cos(toLatitude) * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }

  private static String decimal(double number) {
    return Decimals.format(number) + (number == Math.rint(number) ? ".0" : "");
  }
}
