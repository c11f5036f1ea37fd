package org.hepgrid.stock.internal.synthesis;

import java.util.Locale;

/** The kinds of parameter, with their ranges. */
public enum ParameterKind {
  OLDAV(1, 0.01, 1),
  SPRINGAV(1, 0.001, 2),
  MISAGED(1, 0.001, 0.8),
  AGE1_SONAR(1, 0.01, 2),
  AVAIL1_COLD(4, 0.01, 5),
  AGEFULL_COLD(4, 1.5, 6),
  AVAIL1_WARM(4, 0.01, 5),
  AGEFULL_WARM(4, 1.5, 6),
  K(2, 0.01, 12),
  INITIAL_NUMBER_1E9(AgeGroups.OLDEST, 1e-6, 1e6),
  /** One for each year, so it comes last. */
  RECRUITMENT_1E9(0, 1e-6, 1e6);

  final double least;
  final double most;
  private final int fixedCount;

  ParameterKind(int fixedCount, double least, double most) {
    this.fixedCount = fixedCount;
    this.least = least;
    this.most = most;
  }

  /** Its name in tables and messages. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The least value that is taken. A fit may end a shade outside the range. */
  public double lowerLimit() {
    return least / 1.1;
  }

  /** The largest value that is taken. */
  public double upperLimit() {
    return most * 1.1;
  }

  boolean countsFish() {
    return this == INITIAL_NUMBER_1E9 || this == RECRUITMENT_1E9;
  }

  int count(int years) {
    return this == RECRUITMENT_1E9 ? years : fixedCount;
  }

  /** The year, age or source that one of its parameters belongs to; empty if there is just one. */
  public String item(int item, int firstYear) {
    return switch (this) {
      case RECRUITMENT_1E9 -> Integer.toString(firstYear + item);
      case INITIAL_NUMBER_1E9 -> Integer.toString(item + 1);
      default -> fixedCount == 1 ? "" : AgeSource.at(item).key();
    };
  }
}
