/**
 * The one model of survey data. A {@link org.hepgrid.survey.Tow} is a net or a row of points, and a
 * {@link org.hepgrid.survey.Survey} is the tows that make one estimate. Tows at one position are a
 * station.
 */
@NullMarked
package org.hepgrid.survey;

import org.jspecify.annotations.NullMarked;
