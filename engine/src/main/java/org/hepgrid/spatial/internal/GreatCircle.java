package org.hepgrid.spatial.internal;

import org.hepgrid.crs.LonLat;

/** Distances on a sphere. */
public final class GreatCircle {
  private static final double EARTH_RADIUS_KM = 6371;

  private GreatCircle() {}

  /** By the haversine formula. */
  public static double distanceKm(LonLat from, LonLat to) {
    double fromLatitude = Math.toRadians(from.latitudeDeg());
    double toLatitude = Math.toRadians(to.latitudeDeg());
    double north = Math.sin((toLatitude - fromLatitude) / 2);
    double east = Math.sin(Math.toRadians(to.longitudeDeg() - from.longitudeDeg()) / 2);
    double haversine = north * north + Math.cos(fromLatitude) * Math.cos(toLatitude) * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }
}
