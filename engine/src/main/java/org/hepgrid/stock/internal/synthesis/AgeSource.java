package org.hepgrid.stock.internal.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The four sources of age compositions. The two fisheries come first. */
public enum AgeSource {
  US_FISHERY(0, 13.7),
  MEXICO_FISHERY(1, 14.2),
  US_SURVEY(2, 13.7),
  MEXICO_SURVEY(3, 14.2);

  public static final List<AgeSource> FISHERIES = List.of(US_FISHERY, MEXICO_FISHERY);

  /** Its place in arrays. */
  public final int slot;

  /** The temperature index up to which its cold parameters hold. */
  public final double coldC;

  AgeSource(int slot, double coldC) {
    this.slot = slot;
    this.coldC = coldC;
  }

  static AgeSource at(int slot) {
    return Stream.of(values()).filter(source -> source.slot == slot).findAny().orElseThrow();
  }

  /** Whether it lands fish. */
  public boolean isFishery() {
    return slot < FISHERIES.size();
  }

  /** Its name in tables and messages. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
