/**
 * What follows from a finished series of estimates: biomass, recruitment and stock synthesis, a
 * package each. This one holds what they share.
 */
@NullMarked
package org.hepgrid.stock.internal;

import org.jspecify.annotations.NullMarked;
