package org.hepgrid.eggs.internal.larvae;

/**
 * The share of larvae that do not dodge a towed net: (1 + r)/2 + (1 − r)/2 · cos(2π·hour/24), where
 * r = exp(−rate·length) is the catch at noon over that at midnight.
 *
 * <p>NOAA SWFSC 2016, eq. 5.
 */
public record Avoidance(double ratePerMm) {

  /** From 1 at local midnight down to r at noon. */
  public double shareCaught(double nominalMm, double localHour) {
    double dayOverNight = Math.exp(-ratePerMm * nominalMm);
    return (1 + dayOverNight) / 2 + (1 - dayOverNight) / 2 * Math.cos(2 * Math.PI * localHour / 24);
  }
}
