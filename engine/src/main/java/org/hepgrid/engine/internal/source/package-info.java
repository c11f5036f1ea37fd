/**
 * From tables to tows. Each kind of source has a reader, and every reader is a {@code TowSource}:
 * {@code nets} for CalCOFI's tables and prepared layers, and {@code points} for anybody's rows.
 * What follows is the same for all: {@code Quantity} picks the tows that have a value, and {@code
 * SurveySorter} sorts them into surveys.
 */
@NullMarked
package org.hepgrid.engine.internal.source;

import org.jspecify.annotations.NullMarked;
