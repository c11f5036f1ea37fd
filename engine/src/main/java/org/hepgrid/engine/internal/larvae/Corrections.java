package org.hepgrid.engine.internal.larvae;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.hepgrid.engine.internal.nets.Net;

/** One net's catch, corrected for extrusion and avoidance: NOAA SWFSC 2016, eq. 6 and 7. */
public final class Corrections {
  private final Net net;
  private final Constants constants;
  private final Gear gear;
  private final double localHour;
  private final int year;

  /** For a net whose gear is among the constants'. */
  public Corrections(Net net, Constants constants, ZoneOffset offset) {
    this.net = net;
    this.constants = constants;
    gear = Objects.requireNonNull(constants.gears().get(net.key().gear()));
    LocalDateTime local = net.haul().localTime(offset);
    year = local.getYear();
    localHour = local.getHour() + local.getMinute() / 60.0 + local.getSecond() / 3600.0;
  }

  /** What one egg in the count stands for. */
  public double per10m2PerEgg() {
    return net.haul().per10m2(gear.eggExtrusionIn(year));
  }

  /** What one larva of a class in the count stands for. */
  public double per10m2PerLarva(int lengthClass) {
    double nominalMm = constants.classes().nominalMm().get(lengthClass);
    double caught = gear.avoided() ? constants.avoidance().shareCaught(nominalMm, localHour) : 1;
    return net.haul().per10m2(gear.larvalExtrusion().get(lengthClass) / caught);
  }

  /** The eggs, with the larvae that are too short for the first class. */
  public double eggsPer10m2() {
    double count = net.eggCount();
    for (Net.LengthCount item : measured()) {
      if (constants.classes().classOf(item.preservedMm()) < 0) {
        count += item.count();
      }
    }
    return count * per10m2PerEgg();
  }

  /** The measured larvae of all classes. Longer ones are caught only by chance, and are dropped. */
  public double larvaePer10m2() {
    double per10m2 = 0;
    for (Net.LengthCount item : inClasses()) {
      per10m2 += item.count() * per10m2PerLarva(constants.classes().classOf(item.preservedMm()));
    }
    return per10m2;
  }

  /** The measured larvae that fall in some class. */
  public List<Net.LengthCount> inClasses() {
    LengthClasses classes = constants.classes();
    return measured().stream()
        .filter(
            item -> {
              int lengthClass = classes.classOf(item.preservedMm());
              return lengthClass >= 0 && lengthClass < classes.count();
            })
        .toList();
  }

  private List<Net.LengthCount> measured() {
    List<Net.LengthCount> lengths = net.lengths();
    return lengths == null ? List.of() : lengths;
  }
}
