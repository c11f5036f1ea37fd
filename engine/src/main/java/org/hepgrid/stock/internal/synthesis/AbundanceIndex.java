package org.hepgrid.stock.internal.synthesis;

import java.util.Locale;

/** The three measures of abundance. Each is Σ Q·W·P over the ages on 15 February. */
public enum AbundanceIndex {
  /** Spawning biomass in tonnes by the egg production method: the only one with a known scale. */
  EPM,
  /** Egg production, in any unit. */
  HEP,
  /** Schooled biomass, in any unit. */
  SONAR;

  /** Its name in tables and messages. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value before any scaling. */
  double of(Population population, int year) {
    StockData.YearFacts facts = population.data.year(year);
    double sum = 0;
    for (int age = 1; age < AgeGroups.COUNT; age++) {
      double share =
          switch (this) {
            case EPM -> age == 1 ? Maturity.mature(facts.temperatureC()) : 1;
            case HEP ->
                facts.weights().eggsPerGram()[age]
                    * (age == 1 ? Maturity.spawning(facts.temperatureC()) : 1);
            case SONAR -> heard(age, population.parameters.get(ParameterKind.AGE1_SONAR));
          };
      sum += share * population.biomassT(year, age);
    }
    return sum;
  }

  private static double heard(int age, double atAgeOne) {
    return age > 2 ? 1 : atAgeOne + (1 - atAgeOne) * (age - 1) / 2;
  }
}
