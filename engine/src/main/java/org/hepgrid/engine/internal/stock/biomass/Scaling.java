package org.hepgrid.engine.internal.stock.biomass;

/** A way from a year's egg production to its spawning biomass. */
public interface Scaling {

  /**
   * Spawning biomass in tonnes.
   *
   * @param errorT NaN if there is nothing to take one from
   * @param extrapolated whether the production is outside the range that the scaling was fitted on
   */
  record Biomass(double tonnes, double errorT, boolean extrapolated) {}

  /** The biomass of a year of the series. */
  Biomass of(EggSeries.Year year);
}
