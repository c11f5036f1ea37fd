package org.hepgrid.eggs.internal.simulation;

import java.util.Locale;

/** A shrinking stock keeps its density at the shore and loses its reach. */
public enum StockSize {
  LARGE(150),
  MIDDLING(60),
  COLLAPSED(25);

  private static final double AT_SHORE_PER_10M2_PER_DAY = 1500;

  private final double reachKm;

  StockSize(double reachKm) {
    this.reachKm = reachKm;
  }

  /** The word that names it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The stock of this size. */
  public CoastalStock stock() {
    return new CoastalStock(AT_SHORE_PER_10M2_PER_DAY, reachKm);
  }

  /** A stock that goes from large to collapsed, a share of the way through its series. */
  public static CoastalStock declining(double shareOfSeries) {
    return new CoastalStock(
        AT_SHORE_PER_10M2_PER_DAY,
        LARGE.reachKm * Math.pow(COLLAPSED.reachKm / LARGE.reachKm, shareOfSeries));
  }
}
