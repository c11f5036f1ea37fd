package org.hepgrid.crs;

/** Tells positions from pairs of numbers that cannot be a longitude and a latitude. */
final class Degrees {
  private Degrees() {}

  /** Returns the position, or throws with the likely cause. Longitudes may run to ±360. */
  static LonLat check(LonLat position) {
    double longitude = Math.abs(position.longitudeDeg());
    double latitude = Math.abs(position.latitudeDeg());
    if (longitude <= 360 && latitude <= 90) {
      return position;
    }
    String cause;
    if (!Double.isFinite(longitude) || !Double.isFinite(latitude)) {
      cause = "both must be numbers";
    } else if (longitude <= 90 && latitude <= 360) {
      cause = "the two may be swapped";
    } else if (longitude > 360 || latitude > 360) {
      cause = "these may be metres, not degrees";
    } else {
      cause = "latitudes run from -90 to 90";
    }
    throw new IllegalArgumentException(describe(position) + " is not on Earth: " + cause + ".");
  }

  static String describe(LonLat position) {
    return "Longitude " + position.longitudeDeg() + ", latitude " + position.latitudeDeg();
  }
}
