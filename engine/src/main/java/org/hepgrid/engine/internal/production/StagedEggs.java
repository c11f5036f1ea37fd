package org.hepgrid.engine.internal.production;

import java.util.Arrays;

/**
 * P0·exp(−α·age) through the daily production of staged eggs, by nonlinear least squares, with
 * asymptotic standard errors.
 *
 * <p>Lo 1985, eq. 8A and Table 1.
 */
public record StagedEggs(
    double spawning, double spawningError, double alphaPerDay, double alphaError, boolean atBound) {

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
