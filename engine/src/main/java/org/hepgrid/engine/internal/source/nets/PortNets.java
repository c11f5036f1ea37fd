package org.hepgrid.engine.internal.source.nets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hepgrid.eggs.internal.larvae.CatchPart;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.SideChoice;

/**
 * Settles the doubtful counts of port nets, which bear a flag when they come here.
 *
 * <p>Most port nets were never sorted, and a file of catches does not say which. Its omissions as
 * zeros would lower a mean, and its catches alone would raise it, so both are left out.
 */
final class PortNets {
  /** The flags of a doubtful count. */
  static final Set<Flag> FLAGS = Set.of(Flag.PORT_EGG_ZEROS, Flag.PORT_LARVAL_ZEROS);

  private static final Notice MAY_BE_UNSORTED =
      Notice.of(
          "port_net_in_doubt",
          "a port net, and nothing shows which of those were sorted ({@sides} auto)");

  private PortNets() {}

  /**
   * The nets as the choice has them. Any that is left out is entered in the account.
   *
   * @param uncountedToo whether a net stays though it has no count left
   */
  static Nets settle(Nets nets, SideChoice sides, boolean uncountedToo, Journal journal) {
    if (sides != SideChoice.AUTO || nets.all().stream().noneMatch(PortNets::isInDoubt)) {
      return nets;
    }
    List<Net> kept = new ArrayList<>();
    int partlyKept = 0;
    for (Net net : nets.all()) {
      if (!isInDoubt(net)) {
        kept.add(net);
        continue;
      }
      Net rest = withoutDoubtfulCounts(net);
      if (rest.caught().hasEggCount() || rest.caught().hasLarvaeCount()) {
        partlyKept++;
        kept.add(rest);
      } else if (uncountedToo) {
        kept.add(rest);
      } else {
        journal.account().leaveOut(net.tow().index(), MAY_BE_UNSORTED);
      }
    }
    if (partlyKept > 0) {
      journal.notice(
          "port_nets_of_one_stage",
          "{count:,d} port nets are known to have been sorted for eggs or for larvae, but not both. They count as not examined for the other ({@sides} auto).",
          partlyKept);
    }
    return new Nets(kept, nets.species(), true);
  }

  private static boolean isInDoubt(Net net) {
    return !Collections.disjoint(net.tow().flags(), FLAGS);
  }

  private static Net withoutDoubtfulCounts(Net net) {
    Tow tow = net.tow();
    NetCatch caught = net.caught();
    boolean keepsEggs = !tow.flags().contains(Flag.PORT_EGG_ZEROS);
    boolean keepsLarvae = !tow.flags().contains(Flag.PORT_LARVAL_ZEROS);
    Set<Flag> flags = new HashSet<>(tow.flags());
    if (!keepsEggs) {
      flags.removeAll(CatchPart.EGGS.cautions());
    }
    if (!keepsLarvae) {
      flags.removeAll(CatchPart.LARVAE.cautions());
    }
    return Net.of(
        tow.index(),
        net.key(),
        tow.place(),
        Objects.requireNonNull(tow.time()),
        new NetCatch(
            caught.haulFactor(),
            caught.proportionSorted(),
            caught.temperatureC(),
            keepsEggs ? caught.eggCount() : Double.NaN,
            keepsLarvae ? caught.larvaeCount() : Double.NaN,
            keepsLarvae ? caught.lengths() : null),
        net.temperatureSource(),
        flags);
  }
}
