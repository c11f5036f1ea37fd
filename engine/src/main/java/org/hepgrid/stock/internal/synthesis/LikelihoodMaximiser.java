package org.hepgrid.stock.internal.synthesis;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * Climbs the likelihood with Commons Math's Levenberg-Marquardt optimiser, in rounds between which
 * the indices' spreads are renewed. The numbers of fish are fitted first, and then everything.
 *
 * <p>A fit has converged when neither a whole round, nor a step in any one parameter, gains more
 * than a trifle. The second test matters because availability has corners, where slopes mislead.
 */
final class LikelihoodMaximiser {
  private static final int ROUND_ITERATIONS = 6;
  private static final double ROUND_GAIN = 1e-3;
  private static final double PROBE_GAIN = 1e-2;
  private static final double[] PROBES = {0.3, -0.3, 0.03, -0.03, 0.003, -0.003};

  // A pull towards each round's start keeps ill-known parameters from leaping. It ends as zero.
  private static final double TETHER = 0.3;

  /** Where a fit ended. */
  record Fit(
      SynthesisLikelihood best,
      List<ParameterValues.Slot> free,
      boolean converged,
      int iterations) {}

  private final int mostIterations;
  private final Runnable heartbeat;
  private SynthesisLikelihood best;
  private int iterations;

  private LikelihoodMaximiser(SynthesisLikelihood start, int mostIterations, Runnable heartbeat) {
    best = start;
    this.mostIterations = mostIterations;
    this.heartbeat = heartbeat;
  }

  static Fit fit(
      SynthesisModel model, ParameterValues start, int mostIterations, Runnable heartbeat) {
    List<ParameterValues.Slot> free = model.estimable();
    // Near a poor start a high emphasis would bend the stock to one index's noise, and stay there.
    SynthesisModel even =
        new SynthesisModel(
            model.data(),
            model.mortality(),
            model.emphasis().atMostOneOnIndices(),
            model.mostFish());
    LikelihoodMaximiser fitter = new LikelihoodMaximiser(even.at(start), mostIterations, heartbeat);
    fitter.round(free.stream().filter(slot -> slot.kind().countsFish()).toList());
    fitter.round(free);
    fitter.round(free);
    fitter.best = model.at(fitter.best.population.parameters);
    boolean converged = false;
    while (!converged && fitter.iterations < mostIterations) {
      converged = fitter.round(free) < ROUND_GAIN && !fitter.probe(free);
    }
    return new Fit(fitter.best, free, converged, fitter.iterations);
  }

  /** Gives the gain in height, or NaN if the optimiser did not run to its end. */
  private double round(List<ParameterValues.Slot> free) {
    int allowed = Math.min(ROUND_ITERATIONS, mostIterations - iterations);
    if (allowed <= 0) {
      return Double.NaN;
    }
    LeastSquaresObjective objective = new LeastSquaresObjective(best, free);
    double[] origin = objective.origin();
    Function<double[], double[]> tethered =
        point ->
            LeastSquaresObjective.joined(
                objective.residuals(point),
                new ArrayRealVector(point).subtract(new ArrayRealVector(origin)).toArray(),
                TETHER);
    try {
      LeastSquaresOptimizer.Optimum optimum =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(1e-8)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(origin)
                      .target(new double[tethered.apply(origin).length])
                      .model(
                          tethered::apply,
                          point -> {
                            heartbeat.run();
                            return LeastSquaresObjective.slopes(tethered, point).getData();
                          })
                      .lazyEvaluation(true)
                      .checker((iteration, before, after) -> iteration >= allowed)
                      .maxIterations(Integer.MAX_VALUE)
                      .maxEvaluations(100 * allowed)
                      .build());
      iterations += optimum.getIterations();
      double[] end = optimum.getPoint().toArray();
      best = objective.at(end);
      return objective.height(end) - objective.height(origin);
    } catch (MathIllegalStateException stuck) {
      iterations += allowed;
      return Double.NaN;
    }
  }

  /** Takes any step in one parameter that gains, and says whether there was one. */
  private boolean probe(List<ParameterValues.Slot> free) {
    LeastSquaresObjective objective = new LeastSquaresObjective(best, free);
    double[] point = objective.origin();
    double height = objective.height(point);
    boolean gained = false;
    for (int at = 0; at < point.length; at++) {
      for (double step : PROBES) {
        double[] moved = point.clone();
        moved[at] += step;
        double there = objective.height(moved);
        if (there > height + PROBE_GAIN) {
          point = moved;
          height = there;
          gained = true;
        }
      }
    }
    best = objective.at(point);
    return gained;
  }
}
