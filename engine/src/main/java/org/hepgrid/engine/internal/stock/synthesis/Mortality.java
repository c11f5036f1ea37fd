package org.hepgrid.engine.internal.stock.synthesis;

/** Natural mortality per year: M = base + perMillionTonnes × chub mackerel in 10⁶ t. */
record Mortality(double base, double perMillionTonnes) {
  double perYear(double mackerelT) {
    return base + perMillionTonnes * mackerelT / 1e6;
  }
}
