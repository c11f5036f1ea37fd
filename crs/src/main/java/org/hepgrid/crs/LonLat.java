package org.hepgrid.crs;

/**
 * A position on WGS 84.
 *
 * @param longitudeDeg degrees east of Greenwich, so negative off California
 * @param latitudeDeg degrees north of the equator
 */
public record LonLat(double longitudeDeg, double latitudeDeg) {}
