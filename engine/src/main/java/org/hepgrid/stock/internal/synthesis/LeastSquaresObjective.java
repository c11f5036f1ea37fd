package org.hepgrid.stock.internal.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The likelihood as a sum of squares in the logarithms of the free parameters, with each index's
 * spread held at its value at one point. Lowering the sum raises the likelihood.
 *
 * <p>The residuals are the indices', the ages' or what stands in for them, and then walls, which
 * are zero unless the landings cannot be taken or a parameter is out of its range.
 */
final class LeastSquaresObjective {
  private static final double WALL = 100;
  private static final double STEP = 1e-5;

  private final SynthesisLikelihood around;
  private final List<ParameterValues.Slot> free;

  LeastSquaresObjective(SynthesisLikelihood around, List<ParameterValues.Slot> free) {
    this.around = around;
    this.free = free;
  }

  double[] origin() {
    return around.population.parameters.logarithms(free);
  }

  SynthesisLikelihood at(double[] point) {
    return around.model.at(around.population.parameters.withLogarithms(free, point));
  }

  /** What a fit raises: the total log-likelihood, less the walls. */
  double height(double[] point) {
    SynthesisLikelihood fit = at(point);
    return fit.total() - Arrays.stream(walls(fit, point)).map(wall -> wall * wall).sum() / 2;
  }

  double[] residuals(double[] point) {
    SynthesisLikelihood fit = at(point);
    Emphasis emphasis = fit.model.emphasis();
    double[] all = new double[0];
    for (AbundanceIndex index : AbundanceIndex.values()) {
      double weight = Math.sqrt(emphasis.of(index)) / around.of(index).spread();
      all = joined(all, fit.of(index).deviations, weight);
    }
    for (AgeSource source : AgeSource.values()) {
      all = joined(all, fit.residuals(source), Math.sqrt(emphasis.of(source)));
    }
    double[] yearClasses = YearClassPrior.residuals(fit.model, fit.population.parameters);
    all = joined(all, yearClasses, Math.sqrt(YearClassPrior.emphasis(fit.model)));
    return joined(all, walls(fit, point), 1);
  }

  /** Central differences: a row for each value of the function, a column for each parameter. */
  static RealMatrix slopes(Function<double[], double[]> function, double[] point) {
    double[][] columns = new double[point.length][];
    for (int at = 0; at < point.length; at++) {
      double[] moved = point.clone();
      moved[at] = point[at] + STEP;
      double[] column = function.apply(moved);
      moved[at] = point[at] - STEP;
      double[] below = function.apply(moved);
      for (int row = 0; row < column.length; row++) {
        column[row] = (column[row] - below[row]) / (2 * STEP);
      }
      columns[at] = column;
    }
    return new Array2DRowRealMatrix(columns, false).transpose();
  }

  static double[] joined(double[] head, double[] tail, double tailWeight) {
    double[] all = Arrays.copyOf(head, head.length + tail.length);
    for (int at = 0; at < tail.length; at++) {
      all[head.length + at] = tailWeight * tail[at];
    }
    return all;
  }

  private double[] walls(SynthesisLikelihood fit, double[] point) {
    StockData data = fit.model.data();
    double[] walls = new double[point.length + data.size()];
    for (int at = 0; at < point.length; at++) {
      ParameterKind kind = free.get(at).kind();
      double inside = Math.max(Math.log(kind.least), Math.min(Math.log(kind.most), point[at]));
      walls[at] = WALL * (point[at] - inside);
    }
    for (int year = 0; year < data.size(); year++) {
      for (int quarter = 1; quarter <= AgeGroups.QUARTERS; quarter++) {
        QuarterHarvest harvest = fit.population.harvest(year, quarter);
        for (AgeSource fishery : AgeSource.FISHERIES) {
          if (harvest.fallsShort(fishery.slot)) {
            double landedT = data.year(year).landingsT()[quarter - 1][fishery.slot];
            walls[point.length + year] += WALL * Math.log(landedT / harvest.caughtT[fishery.slot]);
          }
        }
      }
    }
    return walls;
  }
}
