/**
 * Reads the tables of a stock synthesis. {@code SynthesisRows} sorts their rows by kind, and a
 * reader for each kind checks them and accounts for them.
 */
@NullMarked
package org.hepgrid.engine.internal.source.stock.synthesis;

import org.jspecify.annotations.NullMarked;
