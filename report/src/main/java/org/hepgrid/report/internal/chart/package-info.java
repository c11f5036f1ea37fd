/**
 * Charts of results. A {@link org.hepgrid.report.internal.chart.Chart} is rows of plots, and a plot
 * is traces between two axes, all in the units of the data; {@link
 * org.hepgrid.report.internal.chart.Charts} lists the class that makes each analysis's.
 */
@NullMarked
package org.hepgrid.report.internal.chart;

import org.jspecify.annotations.NullMarked;
