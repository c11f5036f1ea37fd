package org.hepgrid.engine.internal.simulation;

import java.util.Locale;

/** A shrinking stock keeps its density at the shore and loses its reach. */
public enum StockSize {
  LARGE(150),
  MIDDLING(60),
  COLLAPSED(25);

  /** The word for a stock that goes from large to collapsed over the years. */
  public static final String DECLINING = "declining";

  private static final double AT_SHORE_PER_10M2_PER_DAY = 1500;

  private final double reachKm;

  StockSize(double reachKm) {
    this.reachKm = reachKm;
  }

  /** The word that names it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The stock that a word names, a share of the way through the series. */
  public static Stock stock(String word, double shareOfSeries) {
    double reachKm =
        word.equals(DECLINING)
            ? LARGE.reachKm * Math.pow(COLLAPSED.reachKm / LARGE.reachKm, shareOfSeries)
            : valueOf(word.toUpperCase(Locale.ROOT)).reachKm;
    return new Stock(AT_SHORE_PER_10M2_PER_DAY, reachKm);
  }
}
