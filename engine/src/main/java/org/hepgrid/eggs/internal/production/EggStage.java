package org.hepgrid.eggs.internal.production;

/**
 * The part of life over which mortality is constant: to hatching, or in Lo's series 2 to the
 * yolk-sac larva.
 *
 * <p>Lo 1985, eq. 9 and 10.
 *
 * @param stockPer10m2 m, all that are younger than its end
 * @param endPer10m2PerDay the production at its end
 */
public record EggStage(double stockPer10m2, double endPer10m2PerDay, double days) {

  /** α, for a stock above zero. */
  public double alphaPerDay() {
    return EggMortality.solve(stockPer10m2, endPer10m2PerDay, days);
  }

  /** P0 under some α, from the production at its end. */
  public double spawningPer10m2PerDay(double alphaPerDay) {
    return endPer10m2PerDay * Math.exp(alphaPerDay * days);
  }

  /** P0 under some α, from the stock alone. */
  double spawningFromStock(double alphaPerDay) {
    return stockPer10m2 / EggMortality.stockDays(alphaPerDay, days);
  }

  /** The stage with both its densities multiplied. */
  EggStage times(double factor) {
    return new EggStage(factor * stockPer10m2, factor * endPer10m2PerDay, days);
  }
}
