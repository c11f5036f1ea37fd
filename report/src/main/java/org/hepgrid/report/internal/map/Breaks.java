package org.hepgrid.report.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.report.internal.drawing.Numerals;

/** Round limits of classes, in rising order, that span a range. */
final class Breaks {
  private static final int MOST_CLASSES = 10;
  private static final int SIGNED_STEPS = 6;

  /** So that 0.3 counts as three tenths, whichever way its last bit fell. */
  static final double SLACK = 1e-9;

  private Breaks() {}

  /** Equal steps. A range of one value gives that value twice. */
  static List<Double> linear(double least, double most) {
    if (most - least <= SLACK * Math.abs(most)) {
      return List.of(most, most);
    }
    double step = Numerals.roundUp((most - least) / (MOST_CLASSES - 1));
    List<Double> breaks = new ArrayList<>();
    long last = (long) Math.ceil(most / step - SLACK);
    for (long k = (long) Math.floor(least / step + SLACK); k <= last; k++) {
      breaks.add(k * step);
    }
    return breaks;
  }

  /** For positive values: 1, 2, 5, 10; or over more decades 1, 3, 10; or powers of ten. */
  static List<Double> logarithmic(double least, double most) {
    List<Double> breaks = ladder(least, most, 1, 1, 2, 5);
    if (breaks.size() > MOST_CLASSES + 1) {
      breaks = ladder(least, most, 1, 1, 3);
    }
    for (int decades = 1; breaks.size() > MOST_CLASSES + 2; decades++) {
      breaks = ladder(least, most, decades, 1);
    }
    return breaks;
  }

  /** Steps of 1, 2, 5 on both sides of a middle class that holds zero. */
  static List<Double> signed(double mostSize) {
    double most = mostSize > 0 ? mostSize : 1;
    List<Double> sizes = ladder(most / 1000, most, 1, 1, 2, 5);
    List<Double> breaks = new ArrayList<>();
    for (double size : sizes.subList(sizes.size() - SIGNED_STEPS, sizes.size())) {
      breaks.add(0, -size);
      breaks.add(size);
    }
    return breaks;
  }

  private static List<Double> ladder(double least, double most, int decades, int... leads) {
    List<Double> breaks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(least)); ; power += decades) {
      for (int lead : leads) {
        double limit = Math.min(Double.MAX_VALUE, lead * Math.pow(10, power));
        if (limit <= least * (1 + SLACK)) {
          breaks.clear();
        }
        breaks.add(limit);
        if (limit >= most * (1 - SLACK) && breaks.size() > 1) {
          return breaks;
        }
      }
    }
  }
}
