package org.hepgrid.estimate.internal.variance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;
import org.hepgrid.crs.Metres;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Stevens and Olsen's neighbourhoods. Each holds a station, its three nearest, and any that count
 * it among theirs. Their weights taper with rank, grow with the stations' own weights, and are then
 * moved as little as possible so that every row and every column sums to 1.
 */
final class Neighbourhoods {
  static final int LEAST_SIZE = 4;

  private final int[][] members;
  private final double[][] weights;

  Neighbourhoods(List<Metres> positions, double[] stationWeights, Runnable heartbeat) {
    members = nearest(positions);
    weights = new double[members.length][];
    for (int i = 0; i < members.length; i++) {
      int[] own = members[i];
      double[] tapered = new double[own.length];
      Arrays.setAll(tapered, rank -> (own.length - rank) * stationWeights[own[rank]]);
      double sum = Arrays.stream(tapered).sum();
      weights[i] = Arrays.stream(tapered).map(weight -> weight / sum).toArray();
    }
    balance(heartbeat);
  }

  double variance(double[] parts) {
    double variance = 0;
    for (int i = 0; i < members.length; i++) {
      double localMean = 0;
      for (int rank = 0; rank < members[i].length; rank++) {
        localMean += weights[i][rank] * parts[members[i][rank]];
      }
      for (int rank = 0; rank < members[i].length; rank++) {
        double difference = parts[members[i][rank]] - localMean;
        variance += weights[i][rank] * difference * difference;
      }
    }
    return variance;
  }

  /** Each station's neighbourhood, nearest first. */
  private static int[][] nearest(List<Metres> positions) {
    STRtree tree = new STRtree();
    List<Envelope> points =
        positions.stream().map(at -> new Envelope(at.xM(), at.xM(), at.yM(), at.yM())).toList();
    List<Set<Integer>> sets = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Envelope centre = points.get(i);
      tree.insert(centre, i);
      sets.add(
          new TreeSet<>(
              Comparator.<Integer>comparingDouble(j -> points.get(j).distance(centre))
                  .thenComparing(j -> j)));
    }
    ItemDistance distance = (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds());
    for (int i = 0; i < points.size(); i++) {
      for (Object j : tree.nearestNeighbour(points.get(i), i, distance, LEAST_SIZE)) {
        sets.get(i).add((Integer) j);
        sets.get((Integer) j).add(i);
      }
    }
    return sets.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  /** The least change has the form aᵢ + bⱼ. The unknowns are all the a, and then all the b. */
  private void balance(Runnable heartbeat) {
    int n = members.length;
    double[] shortfalls = new double[2 * n];
    Arrays.fill(shortfalls, n, 2 * n, 1);
    for (int i = 0; i < n; i++) {
      for (int rank = 0; rank < members[i].length; rank++) {
        shortfalls[n + members[i][rank]] -= weights[i][rank];
      }
    }
    RealVector wanted = new ArrayRealVector(shortfalls, false);
    if (wanted.getNorm() < 1e-9) {
      return;
    }
    double accuracy = 1e-10 / Math.min(1, wanted.getNorm());
    RealVector shifts =
        new ConjugateGradient(Integer.MAX_VALUE, accuracy, false)
            .solve(new Margins(heartbeat), wanted);
    for (int i = 0; i < n; i++) {
      for (int rank = 0; rank < members[i].length; rank++) {
        weights[i][rank] += shifts.getEntry(i) + shifts.getEntry(n + members[i][rank]);
      }
    }
  }

  /** What changes of the form aᵢ + bⱼ add to each row's sum, and then to each column's. */
  private final class Margins extends RealLinearOperator {
    private final Runnable heartbeat;

    Margins(Runnable heartbeat) {
      this.heartbeat = heartbeat;
    }

    @Override
    public int getRowDimension() {
      return 2 * members.length;
    }

    @Override
    public int getColumnDimension() {
      return getRowDimension();
    }

    @Override
    public RealVector operate(RealVector shifts) {
      heartbeat.run();
      int n = members.length;
      double[] margins = new double[2 * n];
      for (int i = 0; i < n; i++) {
        for (int j : members[i]) {
          double change = shifts.getEntry(i) + shifts.getEntry(n + j);
          margins[i] += change;
          margins[n + j] += change;
        }
      }
      return new ArrayRealVector(margins, false);
    }
  }
}
