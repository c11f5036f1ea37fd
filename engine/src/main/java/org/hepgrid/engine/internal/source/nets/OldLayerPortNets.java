package org.hepgrid.engine.internal.source.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.internal.SideChoice;

/**
 * Finds the doubtful port nets of a layer from release 1.0.0, which does not tell a listed zero
 * from an inferred one. If any port net beside a starboard net has a zero, that stage's file may
 * have listed catches only, so all such nets' counts of the stage are in doubt.
 */
final class OldLayerPortNets {
  private OldLayerPortNets() {}

  /** The nets, with a flag for each count that is in doubt, and for no other. */
  static List<Net> flag(List<Net> nets, Predicate<Net> isOld, SideChoice sides, Journal journal) {
    Set<NetKey> keys = nets.stream().map(Net::key).collect(Collectors.toSet());
    Predicate<Net> isPaired =
        isOld.and(net -> net.key().isPort() && keys.contains(net.key().starboard()));
    List<NetCatch> paired = nets.stream().filter(isPaired).map(Net::caught).toList();
    boolean doubtsEggs = paired.stream().anyMatch(caught -> caught.eggCount() == 0);
    boolean doubtsLarvae = paired.stream().anyMatch(caught -> caught.larvaeCount() == 0);
    if (sides == SideChoice.AUTO && (doubtsEggs || doubtsLarvae)) {
      journal.notice(
          "old_layer_port_nets",
          "The layer is from release 1.0.0, and does not say which port nets were sorted, so their {stages} are left out wherever the tow has a starboard net. Prepare it again to keep any that a file with zeros lists.",
          doubtsEggs && doubtsLarvae ? "eggs and larvae" : doubtsEggs ? "eggs" : "larvae");
    }
    List<Net> flagged = new ArrayList<>();
    for (Net net : nets) {
      // That release put these flags on lone port nets too, and left them off many paired ones.
      Net one = isOld.test(net) ? net.without(PortNets.FLAGS) : net;
      if (doubtsEggs && isPaired.test(net) && net.caught().hasEggCount()) {
        one = one.with(Flag.PORT_EGG_ZEROS);
      }
      if (doubtsLarvae && isPaired.test(net) && net.caught().hasLarvaeCount()) {
        one = one.with(Flag.PORT_LARVAL_ZEROS);
      }
      flagged.add(one);
    }
    return flagged;
  }
}
