package org.hepgrid.eggs.internal.production;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.hepgrid.eggs.internal.larvae.CatchPart;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.Corrections;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.Tows;

/** Picks the nets whose eggs, larvae and temperature are all known. */
public final class ProductionNets {
  private final Constants constants;
  private final Journal journal;

  /** For the constants that will correct the nets. */
  public ProductionNets(Constants constants, Journal journal) {
    this.constants = constants;
    this.journal = journal;
  }

  /** Refuses nets that cannot be corrected, or among which one stage was never counted. */
  public void requireUsable(List<Tow> nets) {
    Corrections.requireCorrectable(nets, constants);
    boolean anyEggs = nets.stream().map(Tows::catchOf).anyMatch(NetCatch::hasEggCount);
    if (!anyEggs || nets.stream().map(Tows::catchOf).noneMatch(NetCatch::hasLarvaeCount)) {
      throw new DataException(
          "stage_not_counted",
          "Egg production needs counts of both eggs (erdCalCOFIeggcnt) and larvae (erdCalCOFIlrvsiz or erdCalCOFIlrvcnt), in nets of gear {gears}; no net has a count of {stage}.",
          new TreeSet<>(constants.gears().keySet()),
          anyEggs ? "larvae" : "eggs");
    }
  }

  /** The nets that can be used, with their cautions. The others are entered in the account. */
  public List<Tow> usable(List<Tow> nets) {
    Account account = journal.account();
    Set<CatchPart> everyPart = EnumSet.allOf(CatchPart.class);
    Set<String> coldCruises = new TreeSet<>();
    List<Tow> usable = new ArrayList<>();
    for (Tow net : nets) {
      NetCatch caught = Tows.catchOf(net);
      if (!caught.hasEggCount() || !caught.hasLarvaeCount()) {
        account.leaveOut(
            net.index(), CatchPart.notExamined(caught.hasEggCount() ? "larvae" : "eggs"));
      } else if (!correctsLarvae(net)) {
        journal.notice(
            "ring_nets_left_out",
            "Ring nets are left out, unless {@ring-larvae} gives their factors for larvae, which Lo does not print.");
        account.leaveOut(
            net.index(),
            "ring_net_without_factors",
            "a ring net, with no factors for its larvae ({@ring-larvae})");
      } else if (Double.isNaN(caught.temperatureC())) {
        coldCruises.add(net.cruise());
        account.leaveOut(
            net.index(),
            "no_temperature",
            "its cruise has no temperature (from erdCalCOFIstns or {@temperature})");
      } else {
        usable.add(net.with(Double.NaN, CatchPart.cautions(net, everyPart)));
      }
    }
    coldCruises.remove("");
    if (!coldCruises.isEmpty()) {
      journal.notice(
          "cruises_without_temperature",
          "Cruises with no temperature are left out, unless {@temperature} gives one: {cruises}.",
          coldCruises);
    }
    return usable;
  }

  /** Whether a net was examined in full, and is left out for want of a figure to correct it by. */
  public boolean lacksOnlyCorrections(Tow net) {
    NetCatch caught = Tows.catchOf(net);
    return caught.hasEggCount()
        && caught.hasLarvaeCount()
        && (!correctsLarvae(net) || Double.isNaN(caught.temperatureC()));
  }

  /** The surveys of usable nets, each with its larvae all measured or all unmeasured. */
  public Series finish(Series usable) {
    Series series = MeasuredNets.alike(usable, journal);
    double[] shortInLong = new double[3];
    for (Tow net : series.tows()) {
      for (NetCatch.LengthCount item :
          Objects.requireNonNullElse(
              Tows.catchOf(net).lengths(), List.<NetCatch.LengthCount>of())) {
        int lengthClass = constants.classes().classOf(item.preservedMm());
        shortInLong[lengthClass < 0 ? 0 : (lengthClass < constants.classes().count() ? 1 : 2)] +=
            item.count();
      }
    }
    if (shortInLong[0] + shortInLong[2] > 0) {
      journal.notice(
          "larvae_outside_classes",
          "Of the whole series' measured larvae, {inside:,.0f} are in the length classes, {shorter:,.0f} are shorter and count as eggs, and {longer:,.0f} are longer and are dropped.{hint}",
          shortInLong[1],
          shortInLong[0],
          shortInLong[2],
          shortInLong[1] == 0 ? " Are the lengths in millimetres?" : "");
    }
    return series;
  }

  private boolean correctsLarvae(Tow net) {
    return Objects.requireNonNull(constants.gears().get(net.gear())).correctsLarvae();
  }
}
