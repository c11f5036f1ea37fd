/**
 * Estimates and their uncertainty.
 *
 * <p>Every estimate is a function of weighted sums over the stations. A {@code WeightedSample}
 * holds each station's terms and that function, so a replicate only has to update the sums for the
 * few stations whose weights change. A new variance method is one class that implements {@code
 * VarianceMethod}.
 */
@NullMarked
package org.hepgrid.estimate.internal.variance;

import org.jspecify.annotations.NullMarked;
