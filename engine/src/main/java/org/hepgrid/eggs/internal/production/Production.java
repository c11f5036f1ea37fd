package org.hepgrid.eggs.internal.production;

import java.util.Set;
import org.hepgrid.notice.Flag;

/**
 * One survey's egg production. What a sparse survey cannot give is NaN.
 *
 * @param spawningPer10m2PerDay P0, over the whole frame
 * @param eggsShare the part of P0 that rests on the eggs; the rest is the larvae's
 * @param hatchingPer10m2PerDay Ph, over the positive stations, as are the rest
 */
public record Production(
    double spawningPer10m2PerDay,
    double eggsShare,
    double hatchingPer10m2PerDay,
    double alphaPerDay,
    double beta,
    double incubationDays,
    int positiveStations,
    Set<Flag> flags) {

  /** Whether a rule for sparse surveys stood in for part of the estimate. */
  public boolean isSparse() {
    return flags.stream()
        .anyMatch(
            Set.of(Flag.MEAN_BETA, Flag.NO_EGGS, Flag.NO_LARVAE, Flag.NOTHING_CAUGHT)::contains);
  }
}
