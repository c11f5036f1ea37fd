/**
 * One class for each analysis. A command turns its options into the library's parameters, calls the
 * library, and lays out the result's columns. It holds no science.
 */
@NullMarked
package org.hepgrid.engine.internal.command;

import org.jspecify.annotations.NullMarked;
