/**
 * What every command shares. A {@code Command} turns its options into the library's parameters,
 * calls the library, and lays out the result's columns. It holds no science.
 *
 * <p>The commands are in {@code survey} and {@code stock}. {@code choice} lists the weightings and
 * variances, {@code input} reads the options that several commands have, and {@code output} lays
 * out the columns that they have in common.
 */
@NullMarked
package org.hepgrid.engine.internal.command;

import org.jspecify.annotations.NullMarked;
