package org.hepgrid.stock.internal;

/** An estimate above zero, as a stock model takes an index of abundance. */
public record LognormalObservation(double estimate, double standardError) {
  /** √ln(1 + cv²), with cv = se ÷ estimate: the standard deviation of the logarithm. */
  public double logError() {
    double cv = standardError / estimate;
    return Math.sqrt(Math.log1p(cv * cv));
  }
}
