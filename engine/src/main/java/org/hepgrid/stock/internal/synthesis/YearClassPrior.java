package org.hepgrid.stock.internal.synthesis;

import java.util.Arrays;

/**
 * What stands in for age compositions when there are none; it is no part of Methot's model.
 *
 * <p>With a free recruitment each year and nothing to check it, the likelihood would be highest
 * where one index is met exactly. So the spreads are held at those that Methot found, and the year
 * classes are taken as lognormal about their mean.
 */
final class YearClassPrior {
  private static final double RECRUITMENT_SPREAD = 1;

  private YearClassPrior() {}

  static double spread(AbundanceIndex index) {
    return index == AbundanceIndex.EPM ? 0.175 : 0.5;
  }

  /** The year classes weigh as much as the weightiest index. */
  static double emphasis(SynthesisModel model) {
    return model.indices().stream().mapToDouble(model.emphasis()::of).max().orElse(0);
  }

  /** A residual for each year class, those of the first year carried back to 1 July at age 0. */
  static double[] residuals(SynthesisModel model, ParameterValues parameters) {
    if (model.hasAges()) {
      return new double[0];
    }
    double[] logarithms = new double[AgeGroups.OLDEST + model.data().size() - 1];
    for (int at = 0; at < logarithms.length; at++) {
      logarithms[at] =
          at < AgeGroups.OLDEST
              ? Math.log(parameters.get(ParameterKind.INITIAL_NUMBER_1E9, at))
                  + model.mortality().base() * (at + 0.5)
              : Math.log(parameters.get(ParameterKind.RECRUITMENT_1E9, at - AgeGroups.OLDEST));
    }
    double mean = Arrays.stream(logarithms).average().orElseThrow();
    return Arrays.stream(logarithms).map(value -> (value - mean) / RECRUITMENT_SPREAD).toArray();
  }
}
