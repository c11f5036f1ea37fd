package org.hepgrid.stock.internal.synthesis;

import java.util.Arrays;

/**
 * The fish at each age through every quarter: P' = P·e^−Z, with recruits on 1 July and the oldest
 * age gathering all older ones.
 *
 * <p>A last year whose recruitment is unknown (NaN) has no recruits and no later fishing. Methot
 * 1989, equations 1 and 2.
 */
final class Population {
  final StockData data;
  final ParameterValues parameters;
  private final double[][][] numbers;
  private final QuarterHarvest[][] harvests;

  Population(StockData data, ParameterValues parameters, NaturalMortality mortality) {
    this.data = data;
    this.parameters = parameters;
    numbers = new double[data.size()][AgeGroups.QUARTERS][];
    harvests = new QuarterHarvest[data.size()][AgeGroups.QUARTERS];
    double[] alive = new double[AgeGroups.COUNT];
    for (int age = 1; age < AgeGroups.COUNT; age++) {
      alive[age] = parameters.get(ParameterKind.INITIAL_NUMBER_1E9, age - 1);
    }
    for (int year = 0; year < data.size(); year++) {
      double natural = mortality.perYear(data.year(year).mackerelT()) / AgeGroups.QUARTERS;
      for (int quarter = 1; quarter <= AgeGroups.QUARTERS; quarter++) {
        if (quarter == AgeGroups.RECRUITING_QUARTER && hasRecruits(year)) {
          alive[0] = parameters.get(ParameterKind.RECRUITMENT_1E9, year);
        }
        QuarterHarvest harvest = fish(alive, natural, year, quarter);
        numbers[year][quarter - 1] = alive.clone();
        harvests[year][quarter - 1] = harvest;
        for (int age = 0; age < AgeGroups.COUNT; age++) {
          alive[age] *= Math.exp(-harvest.mortality[age]);
        }
      }
      alive[AgeGroups.OLDEST - 1] += alive[AgeGroups.OLDEST];
      System.arraycopy(alive, 0, alive, 1, AgeGroups.OLDEST);
      alive[0] = 0;
    }
  }

  boolean hasRecruits(int year) {
    return !Double.isNaN(parameters.get(ParameterKind.RECRUITMENT_1E9, year));
  }

  QuarterHarvest harvest(int year, int quarter) {
    return harvests[year][quarter - 1];
  }

  /** Both fisheries' effort through a year; NaN if the year ends before its recruits come. */
  double effort(int year) {
    return hasRecruits(year)
        ? Arrays.stream(harvests[year])
            .mapToDouble(harvest -> Arrays.stream(harvest.effort).sum())
            .sum()
        : Double.NaN;
  }

  /** The fish of an age on 15 February, which is the middle of the first quarter. */
  double inFebruary(int year, int age) {
    return numbers[year][0][age] * Math.exp(-harvest(year, 1).mortality[age] / 2);
  }

  double totalBiomassT(int year) {
    double biomassT = 0;
    for (int age = 1; age < AgeGroups.COUNT; age++) {
      biomassT += biomassT(year, age);
    }
    return biomassT;
  }

  double biomassT(int year, int age) {
    return AgeGroups.TONNES_PER_BILLION_GRAMS
        * data.year(year).weights().surveyG()[age]
        * inFebruary(year, age);
  }

  /** The shares of the ages, as they would be read, in a sample taken through a quarter. */
  double[] composition(int year, int quarter, AgeSource source) {
    double[] sampled = Availability.of(parameters, source, quarter, data.year(year).indexC());
    double total = 0;
    for (int age = 0; age < AgeGroups.COUNT; age++) {
      sampled[age] *= numbers[year][quarter - 1][age] * harvest(year, quarter).meanAlive(age);
      total += sampled[age];
    }
    for (int age = 0; age < AgeGroups.COUNT; age++) {
      sampled[age] /= total;
    }
    return AgeingError.read(
        sampled, parameters.get(ParameterKind.MISAGED), AgeGroups.youngest(quarter));
  }

  private QuarterHarvest fish(double[] alive, double natural, int year, int quarter) {
    StockData.YearFacts facts = data.year(year);
    double[] landingsT =
        quarter < AgeGroups.RECRUITING_QUARTER || hasRecruits(year)
            ? facts.landingsT()[quarter - 1]
            : new double[AgeSource.FISHERIES.size()];
    double[][] availability = new double[landingsT.length][];
    for (AgeSource fishery : AgeSource.FISHERIES) {
      availability[fishery.slot] =
          landingsT[fishery.slot] > 0
              ? Availability.of(parameters, fishery, quarter, facts.indexC())
              : new double[AgeGroups.COUNT];
    }
    return new QuarterHarvest(
        alive, natural, landingsT, availability, facts.weights().fisheryG()[quarter - 1]);
  }
}
