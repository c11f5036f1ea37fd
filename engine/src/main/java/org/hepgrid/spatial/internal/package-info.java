/**
 * The sampling frame: the water that a survey stands for, on the equal-area plane where it is
 * measured.
 */
@NullMarked
package org.hepgrid.spatial.internal;

import org.jspecify.annotations.NullMarked;
