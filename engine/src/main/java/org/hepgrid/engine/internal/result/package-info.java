/** The columns, layers and summaries that several jobs lay out alike. */
@NullMarked
package org.hepgrid.engine.internal.result;

import org.jspecify.annotations.NullMarked;
