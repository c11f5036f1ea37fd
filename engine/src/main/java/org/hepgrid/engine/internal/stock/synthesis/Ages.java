package org.hepgrid.engine.internal.stock.synthesis;

import java.util.stream.IntStream;

/** The age groups: 0 to 4, and 5 or more. Birthdays are on 1 January. */
final class Ages {
  static final int COUNT = 6;
  static final int OLDEST = COUNT - 1;
  static final int QUARTERS = 4;
  static final int RECRUITING_QUARTER = 3;

  /** 10⁹ fish of one gram. */
  static final double TONNES_PER_BILLION_GRAMS = 1000;

  private Ages() {}

  /** The youngest age that is present in a quarter, 1 to 4. */
  static int youngest(int quarter) {
    return quarter < RECRUITING_QUARTER ? 1 : 0;
  }

  static String[] columns() {
    return IntStream.range(0, COUNT).mapToObj(age -> "age" + age).toArray(String[]::new);
  }
}
