package org.hepgrid.stock.internal.biomass;

import java.util.Set;
import org.hepgrid.notice.Flag;

/**
 * One year's spawning biomass.
 *
 * @param errorT NaN if there is nothing to take one from
 * @param errorOfEggsT the error that egg production alone gives it; NaN if that has none
 */
public record SpawningBiomass(double tonnes, double errorT, double errorOfEggsT, Set<Flag> flags) {}
