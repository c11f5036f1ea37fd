package org.hepgrid.stock.internal.synthesis;

/** Natural mortality per year: M = base + perMillionTonnes × chub mackerel in 10⁶ t. */
public record NaturalMortality(double base, double perMillionTonnes) {
  double perYear(double mackerelT) {
    return base + perMillionTonnes * mackerelT / 1e6;
  }
}
