package org.hepgrid.report.internal.map;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Sizes the stations' symbols, so that they hide neither each other nor their cells. */
public final class Crowding {
  /** A radius of this share of the spacing leaves a gap nearly as wide as a symbol. */
  private static final double RADIUS_PER_SPACING = 0.28;

  /** A station and its six nearest. */
  private static final int NEIGHBOURHOOD = 7;

  /**
   * Where most symbols shrink, the few with room give up this much too, or they would stand out.
   */
  private static final double LEAST_FULL_SHARE = 0.7;

  private Crowding() {}

  /**
   * The radius at each point, in the points' unit. Medians over neighbourhoods make sizes change
   * gradually.
   */
  public static double[] radii(List<Point2D> points, double least, double most) {
    double[] radii = new double[points.size()];
    Arrays.fill(radii, most);
    if (points.size() < 3 || most <= least) {
      return radii;
    }
    int[][] nearest = nearest(points);
    double[] spacings = new double[points.size()];
    Arrays.setAll(spacings, k -> spacing(points, k, nearest[k]));
    for (int k = 0; k < radii.length; k++) {
      double[] around = Arrays.stream(nearest[k]).mapToDouble(j -> spacings[j]).sorted().toArray();
      // A lone station beside a crowd has room, whatever its neighbours have.
      double spacing = Math.max(around[around.length / 2], spacings[k] / 2);
      radii[k] = Math.max(least, Math.min(most, RADIUS_PER_SPACING * spacing));
    }
    double median = Arrays.stream(radii).sorted().toArray()[radii.length / 2];
    double full = Math.max(median, LEAST_FULL_SHARE * most);
    return Arrays.stream(radii).map(radius -> Math.min(radius, full)).toArray();
  }

  /**
   * Along a transect the second neighbour is one step away and the fourth is two. Taking the longer
   * keeps a station that was sampled two or three times from passing for a crowd.
   */
  private static double spacing(List<Point2D> points, int own, int[] nearest) {
    Point2D point = points.get(own);
    return Math.max(
        point.distance(points.get(nearest[2])),
        point.distance(points.get(nearest[Math.min(4, nearest.length - 1)])) / 2);
  }

  /** Each point's neighbourhood, the nearest first. */
  private static int[][] nearest(List<Point2D> points) {
    STRtree index = new STRtree();
    for (int k = 0; k < points.size(); k++) {
      index.insert(box(points.get(k)), k);
    }
    int[][] nearest = new int[points.size()][];
    for (int k = 0; k < nearest.length; k++) {
      Point2D point = points.get(k);
      Object[] found =
          index.nearestNeighbour(
              box(point),
              k,
              (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds()),
              Math.min(NEIGHBOURHOOD, points.size()));
      nearest[k] =
          Arrays.stream(found)
              .map(Integer.class::cast)
              .sorted(Comparator.comparingDouble(j -> point.distance(points.get(j))))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return nearest;
  }

  private static Envelope box(Point2D point) {
    return new Envelope(point.getX(), point.getX(), point.getY(), point.getY());
  }
}
