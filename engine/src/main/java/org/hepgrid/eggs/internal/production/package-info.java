/**
 * Historical egg production: the larval mortality curve gives production at hatching, the eggs'
 * stock gives their mortality, and the two give production at spawning.
 *
 * <p>{@code StationCatch} is one station's corrected catch. A {@code CurveFit} turns catches into a
 * {@code MortalityCurve}; a new fit is one class. {@code EggMortality} solves for α, and {@code
 * ProductionModel} puts them together, with the rules for sparse surveys.
 */
@NullMarked
package org.hepgrid.eggs.internal.production;

import org.jspecify.annotations.NullMarked;
