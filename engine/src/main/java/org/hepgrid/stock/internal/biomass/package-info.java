/**
 * Spawning biomass from daily egg production: by a regression on years of known biomass, or from
 * the adults' known fecundity.
 */
@NullMarked
package org.hepgrid.stock.internal.biomass;

import org.jspecify.annotations.NullMarked;
