package org.hepgrid.eggs.internal.larvae;

import java.time.Month;
import java.time.ZoneOffset;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Tows;

/** The ages of eggs and larvae in water of one temperature, in one month. */
public record LarvalAges(Constants constants, double temperatureC, Month month) {

  /** The ages in a net whose temperature is known. */
  public static LarvalAges in(Tow net, Constants constants, ZoneOffset offset) {
    return new LarvalAges(
        constants, Tows.catchOf(net).temperatureC(), Tows.localTime(net, offset).getMonth());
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
