package org.hepgrid.engine.internal.source.joined;

import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;

/**
 * A survey's tables, told apart.
 *
 * @param rows the catches; or the only table that is needed, whose rows have their positions
 * @param toTows the link from the catches to the tows; null if no table lists the tows
 */
record SortedTables(Table rows, @Nullable Link toTows) {}
