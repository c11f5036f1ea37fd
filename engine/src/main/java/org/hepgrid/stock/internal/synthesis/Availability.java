package org.hepgrid.stock.internal.synthesis;

/**
 * Availability at age: a line from AVAIL1 to 1 at AGEFULL, 1 for a year, and then OLDAV^(age −
 * AGEFULL − 1). Age 0 has AVAIL1·(age − 0.25)^K.
 *
 * <p>The line starts at age 1.25 for a fishery and 1 for a survey. SPRINGAV delays AGEFULL in the
 * second quarter. The largest value is scaled to 1. Methot 1989, Figure 2 and Table 7.
 */
final class Availability {
  private Availability() {}

  static double[] of(ParameterValues parameters, AgeSource source, int quarter, double indexC) {
    double warmth = TemperatureIndex.warmth(indexC, source);
    double first =
        (1 - warmth) * parameters.get(ParameterKind.AVAIL1_COLD, source.slot)
            + warmth * parameters.get(ParameterKind.AVAIL1_WARM, source.slot);
    double fullAge =
        (1 - warmth) * parameters.get(ParameterKind.AGEFULL_COLD, source.slot)
            + warmth * parameters.get(ParameterKind.AGEFULL_WARM, source.slot)
            + (quarter == 2 ? parameters.get(ParameterKind.SPRINGAV) : 0);
    double firstAge = source.isFishery() ? 1.25 : 1;
    double[] shares = new double[AgeGroups.COUNT];
    double largest = 0;
    for (int group = AgeGroups.youngest(quarter); group < AgeGroups.COUNT; group++) {
      double age = group + (quarter - 1) / 4.0;
      if (age < firstAge) {
        shares[group] =
            source.isFishery()
                ? first * Math.pow(age - 0.25, parameters.get(ParameterKind.K, source.slot))
                : 0;
      } else if (age < fullAge) {
        shares[group] = first + (1 - first) * (age - firstAge) / (fullAge - firstAge);
      } else {
        shares[group] =
            age <= fullAge + 1
                ? 1
                : Math.pow(parameters.get(ParameterKind.OLDAV), age - fullAge - 1);
      }
      largest = Math.max(largest, shares[group]);
    }
    for (int group = 0; group < AgeGroups.COUNT; group++) {
      shares[group] /= largest;
    }
    return shares;
  }
}
