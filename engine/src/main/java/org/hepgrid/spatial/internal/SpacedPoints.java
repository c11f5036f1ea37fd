package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/** Points that are kept apart, with a quick search for one that is near a place. */
final class SpacedPoints {
  private record Square(long column, long row) {}

  private final double distanceM;
  private final Map<Square, List<Coordinate>> bySquare = new HashMap<>();

  private SpacedPoints(double distanceM) {
    this.distanceM = distanceM;
  }

  /**
   * Some of the points, no two within a distance of each other, and one within it of each that is
   * dropped. The choice does not depend on their order.
   */
  static List<Coordinate> thinned(List<Coordinate> points, double distanceM) {
    SpacedPoints spaced = new SpacedPoints(distanceM);
    List<Coordinate> kept = new ArrayList<>();
    for (Coordinate point : points.stream().sorted().toList()) {
      if (!spaced.reaches(point)) {
        spaced.add(point);
        kept.add(point);
      }
    }
    return kept;
  }

  /** Whether a place is within a distance of any of the points. */
  static Predicate<Coordinate> within(List<Coordinate> points, double distanceM) {
    SpacedPoints all = new SpacedPoints(distanceM);
    points.forEach(all::add);
    return all::reaches;
  }

  private void add(Coordinate point) {
    bySquare.computeIfAbsent(square(point, 0, 0), any -> new ArrayList<>()).add(point);
  }

  private boolean reaches(Coordinate place) {
    for (int east = -1; east <= 1; east++) {
      for (int north = -1; north <= 1; north++) {
        for (Coordinate point : bySquare.getOrDefault(square(place, east, north), List.of())) {
          double eastM = point.x - place.x;
          double northM = point.y - place.y;
          if (eastM * eastM + northM * northM < distanceM * distanceM) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private Square square(Coordinate point, int east, int north) {
    return new Square(
        (long) Math.floor(point.x / distanceM) + east,
        (long) Math.floor(point.y / distanceM) + north);
  }
}
