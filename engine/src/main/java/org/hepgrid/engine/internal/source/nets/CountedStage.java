package org.hepgrid.engine.internal.source.nets;

import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** What a count file counts. */
enum CountedStage {
  EGGS(
      Role.EGG_COUNT,
      Flag.NO_EGG_ZEROS,
      Flag.EGGS_UNIDENTIFIED,
      Flag.UNMATCHED_EGGS,
      Flag.UNLISTED_EGGS),
  LARVAE(
      Role.LARVAE_COUNT,
      Flag.NO_LARVAL_ZEROS,
      Flag.LARVAE_UNIDENTIFIED,
      Flag.UNMATCHED_LARVAE,
      Flag.UNLISTED_LARVAE),
  LENGTHS(LARVAE);

  final Role count;
  final Flag noZeros;
  final Flag unidentified;
  final Flag unmatched;

  final Flag unlisted;

  CountedStage(Role count, Flag noZeros, Flag unidentified, Flag unmatched, Flag unlisted) {
    this.count = count;
    this.noZeros = noZeros;
    this.unidentified = unidentified;
    this.unmatched = unmatched;

    this.unlisted = unlisted;
  }

  CountedStage(CountedStage like) {
    this(like.count, like.noZeros, like.unidentified, like.unmatched, like.unlisted);
  }
}
