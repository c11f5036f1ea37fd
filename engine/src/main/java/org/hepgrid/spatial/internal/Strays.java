package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hepgrid.crs.LonLat;
import org.hepgrid.spatial.Position;

/**
 * Finds positions that lie far from all the rest, alone or in a very small group, as a lost minus
 * sign or a 0,0 does. Far means over 100 km, and far for this survey's size and spacing too.
 */
public final class Strays {
  private static final double EARTH_RADIUS_KM = 6371;
  private static final double LEAST_KM = 100;
  private static final double LEAST_SPACINGS = 8;
  private static final int SAMPLE = 31;

  /** In km from the Earth's centre, so that neither the poles nor 180° are special. */
  private record Spot(double x, double y, double z) {
    static Spot of(LonLat at) {
      double longitude = Math.toRadians(at.longitudeDeg());
      double latitude = Math.toRadians(at.latitudeDeg());
      double fromAxisKm = EARTH_RADIUS_KM * Math.cos(latitude);
      return new Spot(
          fromAxisKm * Math.cos(longitude),
          fromAxisKm * Math.sin(longitude),
          EARTH_RADIUS_KM * Math.sin(latitude));
    }

    double distanceKm(Spot other) {
      double dx = x - other.x;
      double dy = y - other.y;
      double dz = z - other.z;
      return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }

  // Distinct, and by rising x.
  private final List<Spot> spots;
  private final int largestGroup;

  private Strays(List<Spot> all) {
    spots =
        all.stream()
            .sorted(
                Comparator.comparingDouble(Spot::x)
                    .thenComparingDouble(Spot::y)
                    .thenComparingDouble(Spot::z))
            .distinct()
            .toList();
    largestGroup = spots.size() < 10 ? 1 : Math.max(2, Math.min(5, spots.size() / 25));
  }

  /** The indices of the stray positions, in order. */
  public static List<Integer> among(List<Position> stations) {
    List<Spot> all = stations.stream().map(station -> Spot.of(station.lonLat())).toList();
    Set<Spot> strays = new Strays(all).find();
    return strays.isEmpty()
        ? List.of()
        : IntStream.range(0, all.size())
            .filter(index -> strays.contains(all.get(index)))
            .boxed()
            .toList();
  }

  private Set<Spot> find() {
    if (spots.size() < 3) {
      return Set.of();
    }
    Spot middle = new Spot(median(Spot::x), median(Spot::y), median(Spot::z));
    double farKm =
        Math.max(LEAST_KM, Math.max(median(middle::distanceKm), LEAST_SPACINGS * spacingKm()));
    Set<Spot> strays = apart(farKm);
    // Many lone stations are a sparse part of the design, among which a stray must stand out.
    while (strays.size() > Math.max(3, largestGroup)) {
      farKm *= 2;
      Set<Spot> farther = apart(farKm);
      if (farther.equals(strays) && farKm > EARTH_RADIUS_KM / 4) {
        break;
      }
      strays = farther;
    }
    return strays;
  }

  /** The members of small groups that have nothing else within a distance. */
  private Set<Spot> apart(double farKm) {
    Map<Spot, List<Spot>> lonely = new HashMap<>();
    for (int index = 0; index < spots.size(); index++) {
      List<Spot> near = near(index, farKm);
      if (near.size() < largestGroup) {
        lonely.put(spots.get(index), near);
      }
    }
    return lonely.entrySet().stream()
        .filter(one -> lonely.keySet().containsAll(one.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** Its neighbours, until there are too many for a small group. */
  private List<Spot> near(int index, double farKm) {
    Spot spot = spots.get(index);
    List<Spot> near = new ArrayList<>();
    for (int step = -1; step <= 1; step += 2) {
      for (int other = index + step;
          other >= 0
              && other < spots.size()
              && near.size() < largestGroup
              && Math.abs(spots.get(other).x - spot.x) <= farKm;
          other += step) {
        if (spot.distanceKm(spots.get(other)) <= farKm) {
          near.add(spots.get(other));
        }
      }
    }
    return near;
  }

  private double spacingKm() {
    int count = Math.min(SAMPLE, spots.size());
    double[] nearestKm =
        IntStream.range(0, count)
            .mapToObj(k -> spots.get((int) ((k + 0.5) * spots.size() / count)))
            .mapToDouble(
                spot ->
                    spots.stream()
                        .mapToDouble(spot::distanceKm)
                        .filter(km -> km > 0)
                        .min()
                        .orElse(0))
            .sorted()
            .toArray();
    return nearestKm[(count - 1) / 2];
  }

  private double median(ToDoubleFunction<Spot> measure) {
    return spots.stream().mapToDouble(measure).sorted().toArray()[(spots.size() - 1) / 2];
  }
}
