/**
 * The water that a survey stands for, and its division among sites. JTS geometries go in and come
 * out. {@link org.hepgrid.spatial.Frames} is the place to start.
 */
@NullMarked
package org.hepgrid.spatial;

import org.jspecify.annotations.NullMarked;
