package org.hepgrid.crs;

/**
 * A position in the plane of a projected {@link CoordinateSystem}.
 *
 * @param xM easting in metres
 * @param yM northing in metres
 */
public record Metres(double xM, double yM) {}
