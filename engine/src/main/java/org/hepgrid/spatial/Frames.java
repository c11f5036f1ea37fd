package org.hepgrid.spatial;

import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.notice.DataException;
import org.hepgrid.spatial.internal.CoreFrame;
import org.hepgrid.spatial.internal.FrameBuilder;
import org.hepgrid.spatial.internal.PolygonSet;
import org.locationtech.jts.geom.Geometry;

/** Makes sampling frames. */
public final class Frames {
  private Frames() {}

  /**
   * CalCOFI's core frame of 255,516 km²: lines 75 to 95, less the land and islands of GSHHG.
   *
   * <p>NOAA SWFSC 2016.
   */
  public static Frame calcofiCore() {
    return CoreFrame.get();
  }

  /**
   * The union of some polygons, as they stand: no land is cut from them.
   *
   * <p>An equal-area system is the frame's plane. Any other is replaced by California Current
   * Albers in that sea, and elsewhere by an equal-area projection centred on the polygons. An edge
   * is straight in the system given; in degrees it goes the short way round the world.
   *
   * @param polygons x east and y north
   * @throws DataException if they are empty or invalid, or cannot be in that system
   */
  public static Frame of(Geometry polygons, CoordinateSystem system) {
    return FrameBuilder.of(PolygonSet.of("the frame", polygons, system), true);
  }
}
