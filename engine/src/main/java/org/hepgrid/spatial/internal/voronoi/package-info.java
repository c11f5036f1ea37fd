/**
 * Voronoi areas within a polygon, on a plane.
 *
 * <p>Each cell starts as a box and is cut by the bisectors between its site and the others, which
 * {@code SiteTree} offers until none is nearer than the cell's own to any of its corners. Cells are
 * cut independently, so there is no shared topology for rounding to break: lattices, circles and
 * lines need no special case. {@code IndexedPolygons} then measures the convex cell against the
 * frame.
 *
 * <p>When a site is left out only its own cell changes hands, and only its neighbours take it. A
 * replicate therefore costs a few small cuts instead of a new tessellation.
 */
@NullMarked
package org.hepgrid.spatial.internal.voronoi;

import org.jspecify.annotations.NullMarked;
