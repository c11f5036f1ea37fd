package org.hepgrid.engine.internal.frame;

import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.position.Systems;
import org.hepgrid.engine.internal.tessellation.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A sampling frame, in metres on an equal-area plane. Thread-safe. */
public final class Frame {
  /** Square metres in a square kilometre. */
  public static final double M2_PER_KM2 = 1e6;

  // Below this share of its diagonal squared, rounding would show in a frame's areas.
  private static final double LEAST_FILL = 1e-6;

  private final String name;
  private final CoordinateSystem plane;
  private final Region region;

  Frame(String name, CoordinateSystem plane, Geometry water) {
    this.name = name;
    this.plane = plane;
    region = new Region(water);
    if (!(region.area() > LEAST_FILL * region.size() * region.size())) {
      throw new InputException(name + " is a sliver with next to no area.");
    }
  }

  /** How messages name it. */
  public String name() {
    return name;
  }

  /** The projection in which it is measured. */
  public CoordinateSystem plane() {
    return plane;
  }

  /** The water. */
  public Region region() {
    return region;
  }

  /** The area of the water. */
  public double areaKm2() {
    return region.area() / M2_PER_KM2;
  }

  /** The middle of its bounding box. */
  public Metres centre() {
    Coordinate centre = region.bounds().centre();
    return new Metres(centre.x, centre.y);
  }

  /**
   * Whether its numbers could pass for degrees, so that another layer's need not be degrees either.
   */
  boolean isTiny() {
    return Systems.fitsDegrees(region.bounds());
  }

  /** Polygons in metres on this frame's plane, in the plane's own unit. */
  public Geometry inPlaneUnits(Geometry polygons) {
    double scale = plane.metresPerUnit();
    return scale == 1
        ? polygons
        : Reprojection.map(polygons, point -> new Coordinate(point.x / scale, point.y / scale));
  }

  /** Whether a point is in the water, or no farther from it than a distance. */
  public boolean isWithin(Metres point, double distanceM) {
    Geometry water = region.polygons();
    return covers(point)
        || water.isWithinDistance(
            water.getFactory().createPoint(new Coordinate(point.xM(), point.yM())), distanceM);
  }

  /** Whether a point is in the water or on its edge. */
  public boolean covers(Metres point) {
    return region.covers(point.xM(), point.yM());
  }

  /** A point on this frame's plane, in longitude and latitude. */
  public LonLat inDegrees(Metres point) {
    return plane.toLonLat(point.xM() / plane.metresPerUnit(), point.yM() / plane.metresPerUnit());
  }

  /** Polygons on this frame's plane, in longitude and latitude. */
  public Geometry inDegrees(Geometry polygons) {
    return Reprojection.toDegrees(polygons, plane);
  }
}
