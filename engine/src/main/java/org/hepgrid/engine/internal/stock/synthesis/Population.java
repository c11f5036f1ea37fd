package org.hepgrid.engine.internal.stock.synthesis;

/**
 * The fish at each age through every quarter: P' = P·e^−Z, with recruits on 1 July and the oldest
 * age gathering all older ones.
 *
 * <p>A last year whose recruitment is unknown (NaN) has no recruits and no later fishing. Methot
 * 1989, equations 1 and 2.
 */
final class Population {
  final StockData data;
  final Parameters parameters;
  private final double[][][] numbers;
  private final Harvest[][] harvests;

  Population(StockData data, Parameters parameters, Mortality mortality) {
    this.data = data;
    this.parameters = parameters;
    numbers = new double[data.size()][Ages.QUARTERS][];
    harvests = new Harvest[data.size()][Ages.QUARTERS];
    double[] alive = new double[Ages.COUNT];
    for (int age = 1; age < Ages.COUNT; age++) {
      alive[age] = parameters.get(Term.INITIAL_NUMBER_1E9, age - 1);
    }
    for (int year = 0; year < data.size(); year++) {
      double natural = mortality.perYear(data.year(year).mackerelT()) / Ages.QUARTERS;
      for (int quarter = 1; quarter <= Ages.QUARTERS; quarter++) {
        if (quarter == Ages.RECRUITING_QUARTER && hasRecruits(year)) {
          alive[0] = parameters.get(Term.RECRUITMENT_1E9, year);
        }
        Harvest harvest = fish(alive, natural, year, quarter);
        numbers[year][quarter - 1] = alive.clone();
        harvests[year][quarter - 1] = harvest;
        for (int age = 0; age < Ages.COUNT; age++) {
          alive[age] *= Math.exp(-harvest.mortality[age]);
        }
      }
      alive[Ages.OLDEST - 1] += alive[Ages.OLDEST];
      System.arraycopy(alive, 0, alive, 1, Ages.OLDEST);
      alive[0] = 0;
    }
  }

  boolean hasRecruits(int year) {
    return !Double.isNaN(parameters.get(Term.RECRUITMENT_1E9, year));
  }

  Harvest harvest(int year, int quarter) {
    return harvests[year][quarter - 1];
  }

  /** The fish of an age on 15 February, which is the middle of the first quarter. */
  double inFebruary(int year, int age) {
    return numbers[year][0][age] * Math.exp(-harvest(year, 1).mortality[age] / 2);
  }

  double totalBiomassT(int year) {
    double biomassT = 0;
    for (int age = 1; age < Ages.COUNT; age++) {
      biomassT += biomassT(year, age);
    }
    return biomassT;
  }

  double biomassT(int year, int age) {
    return Ages.TONNES_PER_BILLION_GRAMS
        * data.year(year).surveyWeightsG()[age]
        * inFebruary(year, age);
  }

  /** The shares of the ages, as they would be read, in a sample taken through a quarter. */
  double[] composition(int year, int quarter, Source source) {
    double[] sampled = Availability.of(parameters, source, quarter, data.year(year).indexC());
    double total = 0;
    for (int age = 0; age < Ages.COUNT; age++) {
      sampled[age] *= numbers[year][quarter - 1][age] * harvest(year, quarter).meanAlive(age);
      total += sampled[age];
    }
    for (int age = 0; age < Ages.COUNT; age++) {
      sampled[age] /= total;
    }
    return AgeingError.read(sampled, parameters.get(Term.MISAGED), Ages.youngest(quarter));
  }

  private Harvest fish(double[] alive, double natural, int year, int quarter) {
    StockData.Year facts = data.year(year);
    double[] landingsT =
        quarter < Ages.RECRUITING_QUARTER || hasRecruits(year)
            ? facts.landingsT()[quarter - 1]
            : new double[Source.FISHERIES.size()];
    double[][] availability = new double[landingsT.length][];
    for (Source fishery : Source.FISHERIES) {
      availability[fishery.slot] =
          landingsT[fishery.slot] > 0
              ? Availability.of(parameters, fishery, quarter, facts.indexC())
              : new double[Ages.COUNT];
    }
    return new Harvest(
        alive, natural, landingsT, availability, facts.fisheryWeightsG()[quarter - 1]);
  }
}
