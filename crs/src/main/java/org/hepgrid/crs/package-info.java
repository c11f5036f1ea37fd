/**
 * Positions and the systems that they come in.
 *
 * <p>{@link org.hepgrid.crs.LonLat}, {@link org.hepgrid.crs.LineStation} and {@link
 * org.hepgrid.crs.Metres} are separate types, so that one cannot be passed for another. {@link
 * org.hepgrid.crs.CalcofiGrid} converts between the first two, and {@link
 * org.hepgrid.crs.CoordinateSystem} between the first and the last. No datum shift is ever applied:
 * every longitude and latitude is taken as WGS 84.
 */
@NullMarked
package org.hepgrid.crs;

import org.jspecify.annotations.NullMarked;
