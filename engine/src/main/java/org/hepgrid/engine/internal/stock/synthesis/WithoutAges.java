package org.hepgrid.engine.internal.stock.synthesis;

import java.util.Arrays;

/**
 * What stands in for age compositions when there are none; it is no part of Methot's model.
 *
 * <p>With a free recruitment each year and nothing to check it, the likelihood would be highest
 * where one index is met exactly. So the spreads are held at those that Methot found, and the year
 * classes are taken as lognormal about their mean.
 */
final class WithoutAges {
  private static final double RECRUITMENT_SPREAD = 1;

  private WithoutAges() {}

  static double spread(Index index) {
    return index == Index.EPM ? 0.175 : 0.5;
  }

  /** The year classes weigh as much as the weightiest index. */
  static double emphasis(Model model) {
    return model.indices().stream().mapToDouble(model.emphasis()::of).max().orElse(0);
  }

  /** A residual for each year class, those of the first year carried back to 1 July at age 0. */
  static double[] residuals(Model model, Parameters parameters) {
    if (model.hasAges()) {
      return new double[0];
    }
    double[] logarithms = new double[Ages.OLDEST + model.data().size() - 1];
    for (int at = 0; at < logarithms.length; at++) {
      logarithms[at] =
          at < Ages.OLDEST
              ? Math.log(parameters.get(Term.INITIAL_NUMBER_1E9, at))
                  + model.mortality().base() * (at + 0.5)
              : Math.log(parameters.get(Term.RECRUITMENT_1E9, at - Ages.OLDEST));
    }
    double mean = Arrays.stream(logarithms).average().orElseThrow();
    return Arrays.stream(logarithms).map(value -> (value - mean) / RECRUITMENT_SPREAD).toArray();
  }
}
