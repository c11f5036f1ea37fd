package org.hepgrid.estimate;

import org.hepgrid.estimate.internal.variance.Bootstrap;
import org.hepgrid.estimate.internal.variance.Jackknife;
import org.hepgrid.estimate.internal.variance.LocalNeighbourhood;
import org.hepgrid.estimate.internal.variance.SimpleRandomSample;
import org.hepgrid.notice.DataException;

/** The ways to estimate a standard error. Each needs two stations with weight, or gives NaN. */
public final class Variances {
  private Variances() {}

  /**
   * Leaves each station out in turn and weights the rest anew. With θⱼ the estimate without station
   * j, se² = (n − 1)/n · Σ(θⱼ − θ̄)². It alone gives {@link Estimate#biasCorrected}.
   *
   * <p>NOAA SWFSC 2016, eq. 16 to 19.
   */
  public static Variance jackknife() {
    return new Jackknife(false);
  }

  /**
   * The standard deviation of the estimates from draws of n stations, with replacement.
   *
   * @param seed the same seed and survey id give the same draws
   * @throws DataException if there are under two rounds
   */
  public static Variance bootstrap(int rounds, int seed) {
    return new Bootstrap(rounds, seed);
  }

  /** As if the stations were drawn at random. For a mean with equal weights, se² = s²/n. */
  public static Variance simpleRandomSample() {
    return new SimpleRandomSample();
  }

  /**
   * Compares each station with its neighbours, so that a trend across the frame adds little. With
   * under four stations {@link #simpleRandomSample} stands in, and is flagged.
   *
   * <p>Stevens and Olsen 2003, Environmetrics 14:593.
   */
  public static Variance localNeighbourhood() {
    return new LocalNeighbourhood();
  }
}
