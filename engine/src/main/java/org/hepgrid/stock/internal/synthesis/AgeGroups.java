package org.hepgrid.stock.internal.synthesis;

/** The age groups: 0 to 4, and 5 or more. Birthdays are on 1 January. */
public final class AgeGroups {
  public static final int COUNT = 6;
  public static final int OLDEST = COUNT - 1;
  public static final int QUARTERS = 4;
  public static final int RECRUITING_QUARTER = 3;

  /** 10⁹ fish of one gram. */
  static final double TONNES_PER_BILLION_GRAMS = 1000;

  private AgeGroups() {}

  /** The youngest age that is present in a quarter, 1 to 4. */
  public static int youngest(int quarter) {
    return quarter < RECRUITING_QUARTER ? 1 : 0;
  }
}
