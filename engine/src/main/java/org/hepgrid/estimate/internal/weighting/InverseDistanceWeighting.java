package org.hepgrid.estimate.internal.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hepgrid.crs.Metres;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.Handover;
import org.hepgrid.spatial.internal.Quadrature;
import org.hepgrid.survey.internal.SeriesLayout;
import org.hepgrid.survey.internal.Station;
import org.hepgrid.survey.internal.SurveyLayout;
import org.jspecify.annotations.Nullable;

/**
 * A station's weight is its share in the frame's mean of an inverse-distance surface. At a point
 * the surface is Σkⱼyⱼ ÷ Σkⱼ, with kⱼ = distanceⱼ^−power, so station j's weight is the frame's mean
 * of kⱼ ÷ Σk. The mean is taken on a lattice. Outside the frame, k is multiplied by the station's
 * {@link Membership}.
 */
public record InverseDistanceWeighting(double power) implements WeightingScheme {
  private static final int LATTICE_POINTS = 6000;
  // Every station bears on every other, so the jackknife's work grows as the square.
  private static final int MOST_STATIONS = 2000;
  // Nearer than this many lattice steps counts as this near, which keeps k finite.
  private static final double LEAST_STEPS = 0.05;

  /** Refuses a power outside the range in which the lattice is fine enough. */
  public InverseDistanceWeighting {
    if (!(power >= 0.5 && power <= 8)) {
      throw new DataException(
          "power_out_of_range", "{@power} must be from 0.5 to 8, not {given:s}.", power);
    }
  }

  @Override
  public String name() {
    return "idw";
  }

  @Override
  public Optional<Notice> obstacle(SeriesLayout series) {
    boolean tooMany =
        series.series().surveys().stream()
            .anyMatch(
                survey ->
                    survey.tows().stream()
                            .map(one -> one.place().nominal())
                            .distinct()
                            .limit(MOST_STATIONS + 1L)
                            .count()
                        > MOST_STATIONS);
    return tooMany
        ? Optional.of(
            Notice.of(
                "too_many_stations",
                "they take at most {most:,d} stations in a survey",
                MOST_STATIONS))
        : Optional.empty();
  }

  @Override
  public Function<SurveyLayout, Weights> prepare(SeriesLayout series, Journal journal) {
    Function<SurveyLayout, Quadrature> latticeOf =
        series.perFrame(frame -> Quadrature.of(frame, LATTICE_POINTS, journal::heartbeat));
    return layout ->
        new SurfaceWeights(
            new Surface(layout, latticeOf.apply(layout), power),
            new Membership(layout),
            journal::heartbeat);
  }

  private record Surface(SurveyLayout layout, Quadrature lattice, double power) {

    /** Each station's k at a lattice point; returns their sum. */
    double kernel(int point, double[] xs, double[] ys, double[] members, double[] ks) {
      Metres at = lattice.points().get(point);
      double stepM2 = layout.frame().region().area() / lattice.points().size();
      double sum = 0;
      for (int station = 0; station < ks.length; station++) {
        double east = xs[station] - at.xM();
        double north = ys[station] - at.yM();
        double stepsSquared =
            Math.max((east * east + north * north) / stepM2, LEAST_STEPS * LEAST_STEPS);
        ks[station] =
            members[station] * (power == 2 ? 1 / stepsSquared : Math.pow(stepsSquared, -power / 2));
        sum += ks[station];
      }
      return sum;
    }

    /**
     * The areas of the stations and heirs.
     *
     * @param members the membership of each
     * @param gainsM2 if not null, row i is filled with what each station gains when i is left out
     */
    double[] areasM2(double[] members, double @Nullable [][] gainsM2, Runnable heartbeat) {
      List<Station> sites = layout.stationsAndHeirs();
      double[] xs = sites.stream().mapToDouble(station -> station.position().xM()).toArray();
      double[] ys = sites.stream().mapToDouble(station -> station.position().yM()).toArray();
      double[] areasM2 = new double[xs.length];
      double[] ks = new double[xs.length];
      for (int point = 0; point < lattice.points().size(); point++) {
        if (point % 256 == 0) {
          heartbeat.run();
        }
        double sum = kernel(point, xs, ys, members, ks);
        double m2PerK = lattice.shares().get(point) * layout.frame().region().area() / sum;
        for (int out = 0; out < ks.length; out++) {
          areasM2[out] += m2PerK * ks[out];
          if (gainsM2 != null) {
            addShares(gainsM2[out], ks, m2PerK * ks[out] / others(ks, out, sum));
          }
        }
      }
      return areasM2;
    }

    /** Subtraction would lose the others where one station has nearly the whole sum. */
    private static double others(double[] ks, int out, double sum) {
      if (ks[out] < 0.999 * sum) {
        return sum - ks[out];
      }
      return IntStream.range(0, ks.length)
          .filter(station -> station != out)
          .mapToDouble(station -> ks[station])
          .sum();
    }

    private static void addShares(double[] gainsM2, double[] ks, double m2PerK) {
      for (int station = 0; station < ks.length; station++) {
        gainsM2[station] += m2PerK * ks[station];
      }
    }
  }

  private static final class SurfaceWeights extends Weights {
    private final Surface surface;
    private final Membership membership;
    private final Runnable heartbeat;
    private double @Nullable [][] gainsM2;

    SurfaceWeights(Surface surface, Membership membership, Runnable heartbeat) {
      this(surface, membership, surface.areasM2(membership.all(), null, heartbeat), heartbeat);
    }

    private SurfaceWeights(
        Surface surface, Membership membership, double[] areasM2, Runnable heartbeat) {
      super(surface.layout, station -> areasM2[station]);
      this.surface = surface;
      this.membership = membership;
      this.heartbeat = heartbeat;
    }

    @Override
    public Reweighting leaveOut(int out) {
      Map<Integer, Double> joining = membership.gainsWithout(out);
      double[] row = joining.isEmpty() ? gainsOfAllM2()[out] : gainsAfreshM2(out, joining);
      int[] takers = IntStream.range(0, row.length).filter(station -> station != out).toArray();
      return new Reweighting(
          new Handover(
              takers, Arrays.stream(takers).mapToDouble(station -> row[station]).toArray()));
    }

    private synchronized double[][] gainsOfAllM2() {
      if (gainsM2 == null) {
        double[] members = membership.all();
        double[][] all = new double[members.length][members.length];
        surface.areasM2(members, all, heartbeat);
        gainsM2 = all;
      }
      return gainsM2;
    }

    /** Where the leaver lets others further into the frame, the whole surface changes. */
    private double[] gainsAfreshM2(int out, Map<Integer, Double> joining) {
      double[] members = membership.all();
      members[out] = 0;
      joining.forEach((station, gain) -> members[station] += gain);
      double[] row = surface.areasM2(members, null, heartbeat);
      Arrays.setAll(row, station -> row[station] - areaM2(station));
      return row;
    }
  }
}
