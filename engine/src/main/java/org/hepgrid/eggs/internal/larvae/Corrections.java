package org.hepgrid.eggs.internal.larvae;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.hepgrid.notice.DataException;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Tows;

/** One net's catch, corrected for extrusion and avoidance: NOAA SWFSC 2016, eq. 6 and 7. */
public final class Corrections {
  private final NetCatch net;
  private final Constants constants;
  private final Gear gear;
  private final double localHour;
  private final int year;

  /** For a net whose gear is among the constants'. */
  public Corrections(Tow tow, Constants constants, ZoneOffset offset) {
    net = Tows.catchOf(tow);
    this.constants = constants;
    gear = Objects.requireNonNull(constants.gears().get(tow.gear()));
    LocalDateTime local = Tows.localTime(tow, offset);
    year = local.getYear();
    localHour = local.getHour() + local.getMinute() / 60.0 + local.getSecond() / 3600.0;
  }

  /** Refuses a tow that has no catch or no time, or whose gear the constants do not describe. */
  public static void requireCorrectable(List<Tow> tows, Constants constants) {
    for (Tow tow : tows) {
      if (tow.netCatch() == null || tow.time() == null) {
        throw new DataException(
            "tow_without_catch",
            "The tow at {place} needs a catch and a time.",
            tow.place().label());
      }
      if (!constants.gears().containsKey(tow.gear())) {
        throw new DataException(
            "gear_without_corrections",
            "There are no corrections for gear {gear}: add them to a file for {@constants}.",
            tow.gear());
      }
    }
  }

  /** What one egg in the count stands for. */
  public double per10m2PerEgg() {
    return net.per10m2(gear.eggExtrusionIn(year));
  }

  /** What one larva of a class in the count stands for. */
  public double per10m2PerLarva(int lengthClass) {
    double nominalMm = constants.classes().nominalMm().get(lengthClass);
    double caught = gear.avoided() ? constants.avoidance().shareCaught(nominalMm, localHour) : 1;
    return net.per10m2(gear.larvalExtrusion().get(lengthClass) / caught);
  }

  /** The eggs, with the larvae that are too short for the first class. */
  public double eggsPer10m2() {
    double count = net.eggCount();
    for (NetCatch.LengthCount item : measured()) {
      if (constants.classes().classOf(item.preservedMm()) < 0) {
        count += item.count();
      }
    }
    return count * per10m2PerEgg();
  }

  /** The measured larvae of all classes. Longer ones are caught only by chance, and are dropped. */
  public double larvaePer10m2() {
    double per10m2 = 0;
    for (NetCatch.LengthCount item : inClasses()) {
      per10m2 += item.count() * per10m2PerLarva(constants.classes().classOf(item.preservedMm()));
    }
    return per10m2;
  }

  /** The measured larvae that fall in some class. */
  public List<NetCatch.LengthCount> inClasses() {
    LengthClasses classes = constants.classes();
    return measured().stream()
        .filter(
            item -> {
              int lengthClass = classes.classOf(item.preservedMm());
              return lengthClass >= 0 && lengthClass < classes.count();
            })
        .toList();
  }

  private List<NetCatch.LengthCount> measured() {
    List<NetCatch.LengthCount> lengths = net.lengths();
    return lengths == null ? List.of() : lengths;
  }
}
