/**
 * Methot's (1989) stock synthesis of the northern anchovy.
 *
 * <p>{@code Inputs} and its readers make {@code StockData}. From {@code Parameters}, {@code
 * Population} steps the fish through the quarters, and {@code Likelihood} compares them with the
 * observations. {@code Fitter} climbs that likelihood, and {@code Uncertainty} gives the errors.
 * Numbers of fish are in units of 10⁹, and years count from 0 unless called calendar years.
 */
@NullMarked
package org.hepgrid.engine.internal.stock.synthesis;

import org.jspecify.annotations.NullMarked;
