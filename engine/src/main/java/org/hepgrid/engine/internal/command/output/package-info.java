/** The columns, layers and summaries that several jobs lay out alike. */
@NullMarked
package org.hepgrid.engine.internal.command.output;

import org.jspecify.annotations.NullMarked;
