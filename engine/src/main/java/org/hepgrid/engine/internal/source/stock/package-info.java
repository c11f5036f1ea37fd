/** Reads finished series of estimates, and other yearly tables, into the stock models' types. */
@NullMarked
package org.hepgrid.engine.internal.source.stock;

import org.jspecify.annotations.NullMarked;
