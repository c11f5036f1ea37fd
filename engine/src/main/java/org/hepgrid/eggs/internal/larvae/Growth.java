package org.hepgrid.eggs.internal.larvae;

import java.time.Month;
import java.util.List;

/**
 * Age from live length, by two Gompertz curves end to end. On each, the time to grow from l₀ to l
 * is −ln[ln(l/L) ÷ ln(l₀/L)] ÷ rate, where L is the curve's limit. The yolk-sac rate depends on
 * temperature, and the feeding rate on the month.
 *
 * <p>NOAA SWFSC 2016, eq. 10 and 11. The stages meet at 4.1 mm as in Fissel et al. 2011, eq. A4 and
 * A5: at the 4.2 mm that NOAA prints, a larva would get younger as it grew.
 */
public record Growth(
    double startMm,
    double yolkSacLimitMm,
    double yolkSacRatePerDay,
    double yolkSacRatePerDegree,
    double feedingFromMm,
    double feedingLimitMm,
    List<Double> feedingRatesPerDayByMonth) {

  /** Days since spawning. */
  public double ageDays(double liveMm, double temperatureC, Month month) {
    double yolkSacRate = yolkSacRatePerDay * Math.exp(yolkSacRatePerDegree * temperatureC);
    double yolkSacDays =
        days(startMm, Math.min(liveMm, feedingFromMm), yolkSacLimitMm, yolkSacRate);
    if (liveMm <= feedingFromMm) {
      return yolkSacDays;
    }
    double feedingRate = feedingRatesPerDayByMonth.get(month.getValue() - 1);
    return yolkSacDays + days(feedingFromMm, liveMm, feedingLimitMm, feedingRate);
  }

  private static double days(double fromMm, double toMm, double limitMm, double ratePerDay) {
    return -Math.log(Math.log(toMm / limitMm) / Math.log(fromMm / limitMm)) / ratePerDay;
  }
}
