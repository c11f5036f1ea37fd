package org.hepgrid.stock.internal.synthesis;

/**
 * One quarter's fishing: each fishery's effort E is tuned until Σ W·P·(E·Q/Z)·(1 − e^−Z) is its
 * landings, where Z = M + Σ E·Q, all per quarter.
 *
 * <p>Effort stops at {@link #MOST_EFFORT}, and what is then missing is the shortfall. Methot 1989,
 * equations 3 to 5.
 */
final class QuarterHarvest {
  /** In one quarter it takes 95% of the fully available fish. */
  static final double MOST_EFFORT = 3;

  private static final int MOST_STEPS = 500;
  private static final double TOLERANCE = 1e-12;

  final double[] effort;
  final double[] caughtT;
  final double[] mortality = new double[AgeGroups.COUNT];

  /** The arrays of landings, availability and weight have an entry for each fishery. */
  QuarterHarvest(
      double[] numbers,
      double naturalMortality,
      double[] landingsT,
      double[][] availability,
      double[][] weightsG) {
    effort = new double[landingsT.length];
    caughtT = new double[landingsT.length];
    double[] meanAlive = new double[AgeGroups.COUNT];
    double[] meanAliveSlope = new double[AgeGroups.COUNT];
    // A catch is concave in its own effort and falls with the other's, so Newton's steps rise from
    // zero to the smallest efforts that fit, and never overshoot.
    boolean moving = true;
    for (int step = 0; moving && step < MOST_STEPS; step++) {
      for (int age = 0; age < AgeGroups.COUNT; age++) {
        double total = naturalMortality;
        for (int fishery = 0; fishery < effort.length; fishery++) {
          total += effort[fishery] * availability[fishery][age];
        }
        double surviving = Math.exp(-total);
        mortality[age] = total;
        meanAlive[age] = (1 - surviving) / total;
        meanAliveSlope[age] = (surviving - meanAlive[age]) / total;
      }
      moving = false;
      for (int fishery = 0; fishery < effort.length; fishery++) {
        double caught = 0;
        double slope = 0;
        for (int age = 0; age < AgeGroups.COUNT; age++) {
          double share = availability[fishery][age];
          double openT =
              AgeGroups.TONNES_PER_BILLION_GRAMS * weightsG[fishery][age] * numbers[age] * share;
          caught += openT * effort[fishery] * meanAlive[age];
          slope += openT * (meanAlive[age] + effort[fishery] * share * meanAliveSlope[age]);
        }
        caughtT[fishery] = caught;
        if (landingsT[fishery] > 0) {
          double next =
              Math.min(MOST_EFFORT, effort[fishery] + (landingsT[fishery] - caught) / slope);
          moving |= Math.abs(next - effort[fishery]) > TOLERANCE * next;
          effort[fishery] = next;
        }
      }
    }
  }

  boolean fallsShort(int fishery) {
    return effort[fishery] >= MOST_EFFORT;
  }

  /** The mean share of an age's fish that is alive during the quarter. */
  double meanAlive(int age) {
    return -Math.expm1(-mortality[age]) / mortality[age];
  }
}
