/**
 * Historical egg production, from nets' counts of eggs and larvae. {@link
 * org.hepgrid.eggs.EggProduction} is the place to start.
 */
@NullMarked
package org.hepgrid.eggs;

import org.jspecify.annotations.NullMarked;
