/**
 * Recruitment from spawning biomass and the environment: the Ricker curve, its sub-models, and
 * yearly covariates made from monthly series.
 */
@NullMarked
package org.hepgrid.stock.internal.recruitment;

import org.jspecify.annotations.NullMarked;
