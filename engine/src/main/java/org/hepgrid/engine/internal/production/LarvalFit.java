package org.hepgrid.engine.internal.production;

import java.util.List;
import org.hepgrid.engine.internal.run.Named;

/** A way to fit the larval mortality curve to a survey. */
public abstract class LarvalFit implements Named {
  LarvalFit() {}

  /** Every fit. */
  public static List<LarvalFit> all() {
    return List.of(new LogFit(), new PoissonFit(), new LeastSquaresFit());
  }

  /** What the fit needs from a station, beyond what {@link Means} always has. */
  abstract double[] terms(StationCatch station);

  /** Ph and β, from larvae in two classes or more. */
  abstract MortalityCurve fit(Means means);

  /** Ph alone, for a β that is given. */
  abstract double hatchingPer10m2PerDay(Means means, double beta);
}
