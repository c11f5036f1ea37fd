package org.hepgrid.report.internal.chart;

import java.util.List;

/** One panel. Its traces are drawn in order, the last on top. */
record Plot(String heading, Axis x, Axis y, List<Trace> traces) {}
