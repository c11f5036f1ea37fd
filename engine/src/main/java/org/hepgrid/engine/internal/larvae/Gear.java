package org.hepgrid.engine.internal.larvae;

import java.util.List;

/**
 * What a kind of net loses. Catches are multiplied by the extrusion factors, as in Lo 1985; NOAA
 * SWFSC 2016, eq. 6 and 7, print a division, which would shrink the catch that they mean to
 * restore.
 *
 * @param larvalExtrusion a factor for each length class
 * @param avoided whether larvae dodge it, as they do an oblique tow and not a vertical one
 */
public record Gear(double eggExtrusion, List<Double> larvalExtrusion, boolean avoided) {}
