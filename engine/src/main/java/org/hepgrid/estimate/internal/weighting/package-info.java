/**
 * How much of the frame each station stands for. A new scheme is one record that implements {@code
 * WeightingScheme}.
 *
 * <p>Estimates depend only on the ratios of the weights. So where a scheme leaves water uncovered,
 * that water is taken to be like the mean of the rest.
 */
@NullMarked
package org.hepgrid.estimate.internal.weighting;

import org.jspecify.annotations.NullMarked;
