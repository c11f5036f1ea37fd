/**
 * A page as a list of marks, in points from its top left corner, and the two ways to show it: as
 * pixels and as SVG. Layout never asks a font for its measures, so both agree, and SVG needs no
 * font.
 */
@NullMarked
package org.hepgrid.report.internal.drawing;

import org.jspecify.annotations.NullMarked;
