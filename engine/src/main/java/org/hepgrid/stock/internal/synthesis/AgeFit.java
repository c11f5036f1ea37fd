package org.hepgrid.stock.internal.synthesis;

/**
 * A sample of ages against the model: the multinomial ℓ = Σ n·ln f, less its value at a perfect
 * fit, written as deviance residuals whose squares sum to −2ℓ.
 *
 * <p>Ages past the oldest that has more than five fish are pooled with it.
 */
final class AgeFit {
  static final double FEW_FISH = 5;

  private AgeFit() {}

  /** The oldest age that stands alone, or −1 if no age has enough fish. */
  static int oldest(double[] fish) {
    int age = AgeGroups.OLDEST;
    while (age >= 0 && fish[age] <= FEW_FISH) {
      age--;
    }
    return age;
  }

  /** A residual for each age from the youngest. A sample counts as at most so many fish. */
  static double[] residuals(StockData.AgeSample sample, double[] shares, double mostFish) {
    int youngest = AgeGroups.youngest(sample.quarter());
    int oldest = oldest(sample.fish());
    double total = sample.total();
    double counted = Math.min(total, mostFish);
    double[] residuals = new double[oldest - youngest + 1];
    for (int age = youngest; age <= oldest; age++) {
      double observed = 0;
      double expected = 0;
      for (int pooled = age; pooled <= (age == oldest ? AgeGroups.OLDEST : age); pooled++) {
        observed += counted * sample.fish()[pooled] / total;
        expected += counted * shares[pooled];
      }
      double excess = observed - expected;
      double half = (observed > 0 ? observed * Math.log(observed / expected) : 0) - excess;
      residuals[age - youngest] = Math.copySign(Math.sqrt(2 * Math.max(0, half)), excess);
    }
    return residuals;
  }
}
