package org.hepgrid.stock.internal.synthesis;

/**
 * Misreading of ages: a share that doubles linearly from age 0 to the oldest goes, half each way,
 * to the ages next to the true one.
 *
 * <p>A reading past either end of the ages present stays at that end.
 */
final class AgeingError {
  private AgeingError() {}

  static double[] read(double[] numbers, double misagedAtOldest, int youngest) {
    double[] read = new double[AgeGroups.COUNT];
    for (int age = youngest; age < AgeGroups.COUNT; age++) {
      double misread = numbers[age] * misagedAtOldest * (1 + (double) age / AgeGroups.OLDEST) / 2;
      read[age] += numbers[age] - misread;
      read[Math.max(youngest, age - 1)] += misread / 2;
      read[Math.min(AgeGroups.OLDEST, age + 1)] += misread / 2;
    }
    return read;
  }
}
