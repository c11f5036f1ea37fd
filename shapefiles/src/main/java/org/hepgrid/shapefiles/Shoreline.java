package org.hepgrid.shapefiles;

import java.util.List;
import org.hepgrid.crs.LonLat;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * The land of GSHHG 2.3.7, level 1, in which lakes count as land: at full resolution in the CalCOFI
 * region, and at high resolution elsewhere. Coordinates are WGS 84 degrees, with x the longitude.
 */
public final class Shoreline {
  private Shoreline() {}

  /**
   * The CalCOFI region's whole polygons whose boxes meet the given one, largest first. They are
   * valid, have no holes (lakes count as land) and belong to the caller.
   *
   * <p>They end at {@link #coverage()}, where the mainland is cut off. Check that first: no
   * polygons there does not mean open sea. {@link #worldLandCutTo} serves any sea.
   */
  public static List<Polygon> landWithin(Envelope lonLatBox) {
    return ShpReader.polygonsMeeting("shoreline.shp", lonLatBox);
  }

  /** The CalCOFI region: the box within which the land is at full resolution. */
  public static Envelope coverage() {
    Envelope world = new Envelope(-180, 180, -90, 90);
    return ShpReader.polygonsMeeting("shoreline-coverage.shp", world).get(0).getEnvelopeInternal();
  }

  /**
   * The land of any part of the world, cut to a box, which may run on past ±180°. The polygons are
   * valid, do not overlap, and belong to the caller. Only the box's own sides divide them.
   *
   * @throws IllegalArgumentException if the box is wider than 360°, or reaches past ±540°
   */
  public static List<Polygon> worldLandCutTo(Envelope lonLatBox) {
    if (!(lonLatBox.getWidth() <= 360
        && lonLatBox.getMinX() >= -540
        && lonLatBox.getMaxX() <= 540)) {
      throw new IllegalArgumentException(
          "The box " + lonLatBox + " is not within one turn of longitude.");
    }
    return WorldTiles.landCutTo(lonLatBox);
  }

  /**
   * Whether a position anywhere in the world is on land. It is quick for many in one sea.
   *
   * @throws IllegalArgumentException if the position is not in degrees
   */
  public static boolean isLand(LonLat position) {
    if (!(Math.abs(position.longitudeDeg()) <= 360 && Math.abs(position.latitudeDeg()) <= 90)) {
      throw new IllegalArgumentException(position + " is not a position in degrees.");
    }
    return WorldTiles.isLand(position);
  }

  /** The line to print on whatever shows the shoreline. */
  public static String credit() {
    return "Shoreline: GSHHG 2.3.7 (Wessel and Smith 1996), GNU LGPL 3 or later";
  }
}
