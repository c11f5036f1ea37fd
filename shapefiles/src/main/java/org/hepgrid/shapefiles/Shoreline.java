package org.hepgrid.shapefiles;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * The land of the CalCOFI region: GSHHG 2.3.7, level 1, at full resolution. Coordinates are WGS 84
 * degrees, with x the longitude.
 */
public final class Shoreline {
  private Shoreline() {}

  /**
   * The whole polygons whose boxes meet the given one, largest first. They are valid, have no holes
   * (lakes count as land) and belong to the caller.
   *
   * <p>Nothing is known beyond {@link #coverage()}, where the mainland is cut off. Check that
   * first: no polygons there does not mean open sea.
   */
  public static List<Polygon> landWithin(Envelope lonLatBox) {
    return ShpReader.polygonsMeeting("shoreline.shp", lonLatBox);
  }

  /** The box within which all land is known. */
  public static Envelope coverage() {
    Envelope world = new Envelope(-180, 180, -90, 90);
    return ShpReader.polygonsMeeting("shoreline-coverage.shp", world).get(0).getEnvelopeInternal();
  }

  /** The line to print on whatever shows the shoreline. */
  public static String credit() {
    return "Shoreline: GSHHG 2.3.7 (Wessel and Smith 1996), GNU LGPL 3 or later";
  }
}
