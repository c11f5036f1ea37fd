package org.hepgrid.crs;

/**
 * A position on the CalCOFI grid.
 *
 * @param line grows down the coast, by one for 12 nautical miles
 * @param station grows away from the coast, by one for 4 nautical miles
 */
public record LineStation(double line, double station) {}
