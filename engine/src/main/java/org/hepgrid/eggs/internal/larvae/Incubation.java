package org.hepgrid.eggs.internal.larvae;

/**
 * The time from spawning to hatching: tI = a·exp(−b·temperature).
 *
 * <p>NOAA SWFSC 2016, eq. 8.
 */
public record Incubation(double daysAtZeroC, double ratePerDegree) {

  /** tI at a surface temperature. */
  public double days(double temperatureC) {
    return daysAtZeroC * Math.exp(-ratePerDegree * temperatureC);
  }
}
