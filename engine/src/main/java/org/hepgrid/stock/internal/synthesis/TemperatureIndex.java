package org.hepgrid.stock.internal.synthesis;

import java.util.Map;

/** The smoothed temperature that moves availability between its cold and its warm form. */
public final class TemperatureIndex {
  public static final double WARM_C = 15;
  public static final int YEARS = 4;

  private TemperatureIndex() {}

  /** The mean of a year and the three before it, weighted 4, 3, 2, 1. Absent years drop out. */
  public static double of(Map<Integer, Double> temperaturesC, int calendarYear) {
    double sum = 0;
    double weights = 0;
    for (int back = 0; back < YEARS; back++) {
      Double temperatureC = temperaturesC.get(calendarYear - back);
      if (temperatureC != null) {
        sum += (YEARS - back) * temperatureC;
        weights += YEARS - back;
      }
    }
    return sum / weights;
  }

  /** From 0, where a source's cold parameters hold, to 1, where its warm ones do. */
  static double warmth(double indexC, AgeSource source) {
    return Math.max(0, Math.min(1, (indexC - source.coldC) / (WARM_C - source.coldC)));
  }
}
