package org.hepgrid.spatial.internal;

import org.hepgrid.notice.DataException;
import org.locationtech.jts.geom.Envelope;

/** Whether numbers can be longitudes and latitudes. */
public final class DegreeChecks {
  private DegreeChecks() {}

  /** Whether every coordinate in the box could be a longitude and a latitude. */
  public static boolean fit(Envelope box) {
    return box.isNull() || new Envelope(-360, 360, -90, 90).contains(box);
  }

  /** Refuses a pair that cannot be a longitude and a latitude, with the likely cause. */
  public static void require(double longitude, double latitude) {
    if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90) {
      return;
    }
    if (Math.abs(longitude) <= 90 && Math.abs(latitude) <= 360) {
      throw new DataException(
          "axes_swapped", "the latitude is beyond 90 degrees; longitude and latitude look swapped");
    }
    throw new DataException(
        "not_degrees",
        "the numbers are too large for degrees; if they are metres, give them as x,y or as a layer, and name their system with {@crs}");
  }
}
