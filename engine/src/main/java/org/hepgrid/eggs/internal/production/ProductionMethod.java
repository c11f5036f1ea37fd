package org.hepgrid.eggs.internal.production;

import java.util.List;
import java.util.Locale;
import org.hepgrid.eggs.internal.larvae.AnchovyNames;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.RingNet;
import org.hepgrid.notice.internal.Journal;

/** A method of egg production: its length classes and gears, and what it reports. */
public enum ProductionMethod {
  /** NOAA SWFSC 2016, whose settings are the engine's defaults. */
  NOAA2016,
  /** Fissel, Lo and Herrick 2011. */
  FISSEL2011,
  /** Lo 1985. */
  LO1985,
  /** Our own: NOAA's stations and constants, with the Poisson fit and pooled egg mortality. */
  STEADY;

  private static final double FIRST_EDGE_MM = 2;
  // Lo takes larvae under 20 days to be those under 8 mm.
  private static final double LO_LONGEST_MM = 8;

  /** The word that picks it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * A species' constants, with this method's length classes and gears.
   *
   * @param ringFactors for Lo's method, the ring net's factors for larvae; empty if not known
   */
  public Constants adapt(Constants constants, List<Double> ringFactors, Journal journal) {
    if (!isOlder()) {
      return constants;
    }
    if (!AnchovyNames.areOneSpecies(constants.species(), AnchovyNames.SCIENTIFIC)) {
      journal.notice(
          "method_of_anchovy",
          "{method}'s length classes and ring-net factors are the anchovy's, so those of {@constants} hold alone.",
          key());
      return constants;
    }
    Constants from2mm =
        constants.withFirstEdge(Math.min(FIRST_EDGE_MM, constants.classes().edgesMm().get(0)));
    return this == LO1985
        ? RingNet.addTo(from2mm.withClassesUnder(LO_LONGEST_MM), ringFactors)
        : from2mm;
  }

  /** Whether a station's cruises weigh the same, however many nets each has. */
  public boolean averagesCruisesFirst() {
    return this == FISSEL2011;
  }

  /** Whether water that no station stands for is taken to be empty, instead of like the rest. */
  public boolean takesUncoveredAsEmpty() {
    return this == LO1985;
  }

  /** Whether Ph is reported over the whole frame, instead of over the positive stations. */
  public boolean reportsOverWholeFrame() {
    return isOlder();
  }

  /** Whether it is Lo's or Fissel's, with length classes and months of its own. */
  public boolean isOlder() {
    return this == FISSEL2011 || this == LO1985;
  }
}
