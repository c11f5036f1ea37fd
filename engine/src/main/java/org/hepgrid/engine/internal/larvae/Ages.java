package org.hepgrid.engine.internal.larvae;

import java.time.Month;
import java.time.ZoneOffset;
import org.hepgrid.engine.internal.nets.Net;

/** The ages of eggs and larvae in water of one temperature, in one month. */
public record Ages(Constants constants, double temperatureC, Month month) {

  /** The ages in a net whose temperature is known. */
  public static Ages in(Net net, Constants constants, ZoneOffset offset) {
    return new Ages(
        constants, net.temperature().degreesC(), net.haul().localTime(offset).getMonth());
  }

  /** The age at hatching, tI. */
  public double incubationDays() {
    return constants.incubation().days(temperatureC);
  }

  /** The age of a larva, from its own preserved length. */
  public double daysAt(double preservedMm) {
    return constants
        .growth()
        .ageDays(constants.shrinkage().liveMm(preservedMm), temperatureC, month);
  }

  /** The ages at the edges of the length classes. */
  public double[] edgeDays() {
    return constants.classes().edgesMm().stream().mapToDouble(this::daysAt).toArray();
  }
}
