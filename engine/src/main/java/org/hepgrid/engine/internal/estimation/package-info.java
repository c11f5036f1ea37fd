/**
 * From a user's tables to fitted surveys.
 *
 * <p>A {@code Target} is what is estimated: the mean of a {@code Quantity}, or egg production. It
 * picks the rows or nets that it can use. An {@code Estimation} lays its surveys out on the frame,
 * and gives a {@code Fitted} for each under any weighting.
 */
@NullMarked
package org.hepgrid.engine.internal.estimation;

import org.jspecify.annotations.NullMarked;
