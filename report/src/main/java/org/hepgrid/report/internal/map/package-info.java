/**
 * Lays out station maps. {@code MapContent} reads the engine's tables into panels, {@code Shading}
 * gives them one colour scale, {@code View} puts the frame's plane on paper, and {@code MapPage}
 * arranges panels, legend and captions.
 */
@NullMarked
package org.hepgrid.report.internal.map;

import org.jspecify.annotations.NullMarked;
