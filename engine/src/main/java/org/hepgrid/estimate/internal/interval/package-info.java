/**
 * Intervals that hold on patchy catches.
 *
 * <p>{@code Patchiness} is what one survey shows of how its catch is spread among stations. {@code
 * CalibratedInterval} joins that of a survey and of its neighbours in time. Only relative spreads
 * are shared, never levels, so a collapse does not lift an interval and a boom does not lower one.
 */
@NullMarked
package org.hepgrid.estimate.internal.interval;

import org.jspecify.annotations.NullMarked;
