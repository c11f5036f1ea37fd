/**
 * From laid-out surveys to estimates. An {@code Estimator} fits the surveys of a series under their
 * weights; an {@code Estimation} runs it under any weighting, and adds errors and flags.
 */
@NullMarked
package org.hepgrid.estimate.internal;

import org.jspecify.annotations.NullMarked;
