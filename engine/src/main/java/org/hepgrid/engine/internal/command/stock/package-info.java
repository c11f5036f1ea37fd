/** The commands that take a finished series on to a stock model, and the layout of their tables. */
@NullMarked
package org.hepgrid.engine.internal.command.stock;

import org.jspecify.annotations.NullMarked;
