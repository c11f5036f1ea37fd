package org.hepgrid.eggs.internal.production;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.hepgrid.notice.Flag;

/**
 * P0·exp(−α·age) through the daily production of staged eggs, by nonlinear least squares, with
 * asymptotic standard errors.
 *
 * <p>Lo 1985, eq. 8A and Table 1.
 */
public record StagedEggs(
    double spawning, double spawningError, double alphaPerDay, double alphaError, boolean atBound) {

  /** The cautions on the fit, in a set that the caller may add to. */
  public Set<Flag> flags() {
    if (atBound) {
      return EnumSet.of(Flag.ALPHA_AT_BOUND);
    }
    return alphaPerDay < 0 ? EnumSet.of(Flag.NEGATIVE_ALPHA) : EnumSet.noneOf(Flag.class);
  }

  /** From three points or more, of at least two ages. */
  public static StagedEggs fit(double[] agesDays, double[] production) {
    // An exponential in age is a power of exp(age).
    PowerLawPoints points =
        new PowerLawPoints(Arrays.stream(agesDays).map(Math::exp).toArray(), production);
    MortalityCurve curve = points.fit();
    return new StagedEggs(
        curve.hatchingPer10m2PerDay(),
        points.errorAt(1, curve),
        curve.beta(),
        points.betaError(curve),
        curve.atBound());
  }
}
