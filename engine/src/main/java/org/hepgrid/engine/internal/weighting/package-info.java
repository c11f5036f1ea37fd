/**
 * How much of the frame each station stands for. A new scheme is one class that implements {@code
 * Weighting}, and its entry in {@code Weighting.all()}.
 */
@NullMarked
package org.hepgrid.engine.internal.weighting;

import org.jspecify.annotations.NullMarked;
