package org.hepgrid.spatial;

import org.locationtech.jts.geom.Geometry;

/**
 * A frame divided among sites, which count from 0. Cells do not overlap. A cell need not be convex,
 * and may have holes or several parts. Thread-safe.
 */
public interface Partition {
  /** The area of a site's cell; 0 if it has none. */
  double areaM2(int site);

  /** A site's cell, in metres on the frame's plane. */
  Geometry polygons(int site);

  /**
   * A shape on the frame's plane whose water is the site's cell. It may leave the shoreline out,
   * for a picture that clips by the frame.
   */
  default Geometry outline(int site) {
    return polygons(site);
  }

  /** What the others gain when a site is left out. It needs two sites or more. */
  Handover leaveOut(int site);
}
