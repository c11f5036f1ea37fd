package org.hepgrid.eggs.internal.larvae;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Tows;

/** What an estimate takes from a net. Cautions about the rest do not concern it. */
public enum CatchPart {
  EGGS(
      Set.of(
          Flag.NO_EGG_ZEROS,
          Flag.EGGS_UNIDENTIFIED,
          Flag.UNMATCHED_EGGS,
          Flag.PORT_EGG_ZEROS,
          Flag.UNLISTED_EGGS)),
  LARVAE(
      Set.of(
          Flag.OTHER_HAUL_FACTOR,
          Flag.NO_LARVAL_ZEROS,
          Flag.LARVAE_UNIDENTIFIED,
          Flag.UNMATCHED_LARVAE,
          Flag.PORT_LARVAL_ZEROS,
          Flag.UNLISTED_LARVAE)),
  LENGTHS(Set.of(Flag.UNEVEN_LENGTHS)),
  TEMPERATURE(Set.of(Flag.ASSUMED_TEMPERATURE, Flag.ASSUMED_RING_FACTORS));

  private final Set<Flag> cautions;

  CatchPart(Set<Flag> cautions) {
    this.cautions = cautions;
  }

  /** The flags that concern this part alone. */
  public Set<Flag> cautions() {
    return cautions;
  }

  /** The reason for leaving out a net whose "eggs" or "larvae" were not counted. */
  public static Notice notExamined(String stage) {
    return Notice.of("not_examined", "not examined for {stage}", stage);
  }

  /** The cautions on a net that concern an estimate with these parts. */
  public static Set<Flag> cautions(Tow net, Set<CatchPart> partsUsed) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(net.flags());
    NetCatch caught = Tows.catchOf(net);
    List<NetCatch.LengthCount> lengths = caught.lengths();
    if (lengths != null
        && Math.abs(
                lengths.stream().mapToDouble(NetCatch.LengthCount::count).sum()
                    - caught.larvaeCount())
            > 0.5) {
      flags.add(Flag.UNEVEN_LENGTHS);
    }
    if (net.gear().equals(RingNet.CODE)) {
      flags.add(Flag.ASSUMED_RING_FACTORS);
    }
    for (CatchPart part : CatchPart.values()) {
      if (!partsUsed.contains(part)) {
        flags.removeAll(part.cautions);
      }
    }
    return flags;
  }
}
