package org.hepgrid.eggs;

/**
 * A way to fit the larval mortality curve Ph·(t/tI)^−β to larvae of known length, where t is age
 * and tI the age at hatching.
 */
public enum LarvalFit {
  /**
   * Weighted least squares in logarithms, with a point for each station and length class that has
   * larvae. It drops empty classes, and so runs high. NOAA SWFSC 2016, eq. 13.
   */
  LOG,
  /** Poisson quasi-likelihood on each class's mean density, zeros included, with β from 0 to 6. */
  POISSON,
  /** Least squares on each class's mean daily production. Fissel, Lo and Herrick 2011, eq. 1. */
  NLS
}
