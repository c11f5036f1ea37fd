package org.hepgrid.engine.internal.stock.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The four sources of age compositions. The two fisheries come first. */
enum Source {
  US_FISHERY(0, 13.7),
  MEXICO_FISHERY(1, 14.2),
  US_SURVEY(2, 13.7),
  MEXICO_SURVEY(3, 14.2);

  static final List<Source> FISHERIES = List.of(US_FISHERY, MEXICO_FISHERY);

  /** Its place in arrays. */
  final int slot;

  /** The temperature index up to which its cold parameters hold. */
  final double coldC;

  Source(int slot, double coldC) {
    this.slot = slot;
    this.coldC = coldC;
  }

  static Source at(int slot) {
    return Stream.of(values()).filter(source -> source.slot == slot).findAny().orElseThrow();
  }

  boolean isFishery() {
    return slot < FISHERIES.size();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
