package org.hepgrid.engine.internal.source.nets;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the cruises where a file of catches omits more port nets than chance would. */
final class PortShortfall {
  // McNemar's test on the tows of which one net is listed; about 1 false alarm in 160 cruises.
  private static final double STANDARD_ERRORS = 2.5;
  // A poor cruise cannot fail that test, and its means are halved all the same.
  private static final int STARBOARD_CATCHES_AGAINST_NONE = 4;

  private PortShortfall() {}

  /** Every cruise of these port nets is suspect if the file lists no port net at all. */
  static Set<String> cruises(List<NetKey> portNets, Set<NetKey> tows, Set<NetKey> listed) {
    Map<String, List<NetKey>> byCruise =
        portNets.stream().collect(Collectors.groupingBy(net -> net.visit().cruise()));
    if (listed.stream().anyMatch(NetKey::isPort)) {
      byCruise.values().removeIf(nets -> !fallShort(nets, tows, listed));
    }
    return byCruise.keySet();
  }

  private static boolean fallShort(List<NetKey> portNets, Set<NetKey> tows, Set<NetKey> listed) {
    List<NetKey> unequal =
        portNets.stream()
            .filter(
                net ->
                    tows.contains(net.starboard())
                        && listed.contains(net) != listed.contains(net.starboard()))
            .toList();
    long starboardLead = unequal.size() - 2 * unequal.stream().filter(listed::contains).count();
    return starboardLead > STANDARD_ERRORS * Math.sqrt(unequal.size())
        || (starboardLead >= STARBOARD_CATCHES_AGAINST_NONE
            && portNets.stream().noneMatch(listed::contains));
  }
}
