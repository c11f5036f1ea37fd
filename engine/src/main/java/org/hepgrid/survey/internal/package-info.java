/**
 * From tows to surveys, and from a survey to its stations on the frame.
 *
 * <p>{@code TowFilter} picks tows. {@code SurveyPlan} or {@code SurveyGroups} sorts them into a
 * {@code Series}. {@code SeriesLayout} gathers each survey's tows into stations, and gives each
 * station its area of influence.
 */
@NullMarked
package org.hepgrid.survey.internal;

import org.jspecify.annotations.NullMarked;
