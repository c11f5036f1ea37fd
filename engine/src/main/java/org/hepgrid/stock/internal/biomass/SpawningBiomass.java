package org.hepgrid.stock.internal.biomass;

import java.util.Set;
import org.hepgrid.notice.Flag;

/**
 * One year's spawning biomass.
 *
 * @param errorT NaN if there is nothing to take one from
 */
public record SpawningBiomass(double tonnes, double errorT, Set<Flag> flags) {}
