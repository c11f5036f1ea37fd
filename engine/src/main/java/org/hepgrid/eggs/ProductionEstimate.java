package org.hepgrid.eggs;

import org.hepgrid.estimate.Estimate;

/**
 * One survey's egg production, and the rates behind it. The rates are means over the stations that
 * caught something, and are NaN where the survey cannot give them. Do not implement this interface.
 */
public interface ProductionEstimate {
  /** P0: the eggs spawned per 10 m² per day, as a mean over the frame. */
  Estimate spawningPer10m2PerDay();

  /** Ph: the eggs that hatch per 10 m² per day. */
  double hatchingPer10m2PerDay();

  /** α: the eggs' mortality. It is negative, and flagged, if they are too few for the larvae. */
  double alphaPerDay();

  /** β: the larvae's mortality coefficient, which is positive for a falling curve. */
  double beta();

  /** tI: the age at hatching. */
  double incubationDays();
}
