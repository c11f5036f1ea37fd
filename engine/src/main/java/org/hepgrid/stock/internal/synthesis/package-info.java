/**
 * Methot's (1989) stock synthesis of the northern anchovy.
 *
 * <p>{@code MethotSynthesis} takes a {@code SynthesisModel} of some {@code StockData}, and gives a
 * {@code StockAssessment}. From {@code ParameterValues}, {@code Population} steps the fish through
 * the quarters, and {@code SynthesisLikelihood} compares them with the observations. {@code
 * LikelihoodMaximiser} climbs that likelihood, and {@code SandwichCovariance} gives the errors.
 * Numbers of fish are in units of 10⁹, and years count from 0 unless called calendar years.
 */
@NullMarked
package org.hepgrid.stock.internal.synthesis;

import org.jspecify.annotations.NullMarked;
