package org.hepgrid.engine.internal.nets;

import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.table.Role;

/** What a count file counts. */
enum Stage {
  EGGS(Role.EGG_COUNT, Flag.NO_EGG_ZEROS, Flag.EGGS_UNIDENTIFIED, Flag.UNMATCHED_EGGS),
  LARVAE(Role.LARVAE_COUNT, Flag.NO_LARVAL_ZEROS, Flag.LARVAE_UNIDENTIFIED, Flag.UNMATCHED_LARVAE),
  LENGTHS(Role.LARVAE_COUNT, Flag.NO_LARVAL_ZEROS, Flag.LARVAE_UNIDENTIFIED, Flag.UNMATCHED_LARVAE);

  final Role count;
  final Flag noZeros;
  final Flag unidentified;

  final Flag unmatched;

  Stage(Role count, Flag noZeros, Flag unidentified, Flag unmatched) {
    this.unmatched = unmatched;
    this.count = count;
    this.noZeros = noZeros;
    this.unidentified = unidentified;
  }
}
