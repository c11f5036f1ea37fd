package org.hepgrid.spatial;

import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.notice.DataException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A sampling frame: the water that an estimate stands for, measured on an equal-area plane. A frame
 * never changes. It comes from {@link Frames}; do not implement this interface.
 */
public interface Frame {
  /** The area of the water. */
  double areaKm2();

  /** The equal-area projection in which it is measured. */
  CoordinateSystem plane();

  /** The water, in WGS 84 longitude and latitude. */
  Geometry water();

  /** Polygons in metres on the {@link #plane}, in WGS 84 longitude and latitude. */
  Geometry inDegrees(Geometry polygons);

  /**
   * Gives each site the water that is nearer to it than to any other, by distance on the {@link
   * #plane}.
   *
   * <p>A site outside the frame keeps the water nearest to it, which may be none. Sites on a
   * lattice, a circle or a line need no care.
   *
   * <p>NOAA SWFSC 2016, Figure 2.
   *
   * @param sites x east and y north; the partition numbers them in this order
   * @throws DataException if there is no site, or two are at one position
   */
  Partition voronoi(List<Point> sites, CoordinateSystem system);
}
