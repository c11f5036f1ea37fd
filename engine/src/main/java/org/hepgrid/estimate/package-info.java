/**
 * Weighted estimates and their errors.
 *
 * <pre>{@code
 * Frame frame = Frames.of(polygon, CoordinateSystem.wgs84());
 * Survey survey = Survey.of("May", points, values, CoordinateSystem.wgs84());
 * Estimate mean = WeightedMean.estimate(SurveyDesign.of(frame), List.of(survey)).surveys().get(0);
 * }</pre>
 */
@NullMarked
package org.hepgrid.estimate;

import org.jspecify.annotations.NullMarked;
