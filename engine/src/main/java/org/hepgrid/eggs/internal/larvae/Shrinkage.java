package org.hepgrid.eggs.internal.larvae;

/**
 * Live length from preserved length: with s = preservative factor × preserved length and q the
 * tow's minutes, ln(live) = ln(s) + a·exp(−b·s·q^−c).
 *
 * <p>NOAA SWFSC 2016, eq. 9.
 */
public record Shrinkage(
    double preservativeFactor, double towMinutes, double a, double b, double c) {

  /** The length that a larva had alive. */
  public double liveMm(double preservedMm) {
    double caughtMm = preservativeFactor * preservedMm;
    return caughtMm * Math.exp(a * Math.exp(-b * caughtMm * Math.pow(towMinutes, -c)));
  }
}
