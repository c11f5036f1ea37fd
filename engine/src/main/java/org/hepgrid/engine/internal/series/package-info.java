/** A finished series of estimates, read back from its table for an export or a stock model. */
@NullMarked
package org.hepgrid.engine.internal.series;

import org.jspecify.annotations.NullMarked;
