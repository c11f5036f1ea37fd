package org.hepgrid.stock.internal.biomass;

/** The years whose known biomass includes Mexican waters, both ends included. */
public record MexicanYears(int first, int last) {
  public static final MexicanYears NONE = new MexicanYears(0, 0);

  boolean include(int year) {
    return year >= first && year <= last;
  }
}
