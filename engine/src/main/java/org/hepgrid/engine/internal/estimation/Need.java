package org.hepgrid.engine.internal.estimation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.engine.internal.method.RingNet;
import org.hepgrid.engine.internal.nets.Net;
import org.hepgrid.engine.internal.nets.Temperature;
import org.hepgrid.notice.Flag;

/** What an estimate takes from a net. Cautions about the rest do not concern it. */
enum Need {
  EGGS(
      Set.of(
          Flag.NO_EGG_ZEROS,
          Flag.EGGS_UNIDENTIFIED,
          Flag.UNMATCHED_EGGS,
          Flag.PORT_EGG_ZEROS,
          Flag.UNLISTED_EGGS)),
  LARVAE(
      Set.of(
          Flag.NO_LARVAL_ZEROS,
          Flag.LARVAE_UNIDENTIFIED,
          Flag.UNMATCHED_LARVAE,
          Flag.PORT_LARVAL_ZEROS,
          Flag.UNLISTED_LARVAE)),
  LENGTHS(Set.of(Flag.UNEVEN_LENGTHS)),
  TEMPERATURE(Set.of(Flag.ASSUMED_TEMPERATURE, Flag.ASSUMED_RING_FACTORS));

  private final Set<Flag> cautions;

  Need(Set<Flag> cautions) {
    this.cautions = cautions;
  }

  /** The cautions on a net that concern an estimate with these needs. */
  static Set<Flag> cautions(Net net, Set<Need> needs) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(net.flags());
    if (net.temperature().source() == Temperature.Source.GIVEN) {
      flags.add(Flag.ASSUMED_TEMPERATURE);
    }
    List<Net.LengthCount> lengths = net.lengths();
    if (lengths != null
        && Math.abs(lengths.stream().mapToDouble(Net.LengthCount::count).sum() - net.larvaeCount())
            > 0.5) {
      flags.add(Flag.UNEVEN_LENGTHS);
    }
    if (net.key().gear().equals(RingNet.CODE)) {
      flags.add(Flag.ASSUMED_RING_FACTORS);
    }
    for (Need need : Need.values()) {
      if (!needs.contains(need)) {
        flags.removeAll(need.cautions);
      }
    }
    return flags;
  }
}
