/** The library's weightings and variances as choices of an option: one entry for each. */
@NullMarked
package org.hepgrid.engine.internal.command.choice;

import org.jspecify.annotations.NullMarked;
