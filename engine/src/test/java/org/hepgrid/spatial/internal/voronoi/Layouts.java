package org.hepgrid.spatial.internal.voronoi;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hepgrid.crs.Metres;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Awkward sites and frames, drawn from a seed, about 1,000 km across and far from the origin. */
public final class Layouts {
  private static final double CENTRE_X = 351_691.7265;
  private static final double CENTRE_Y = -650_200.8229;
  private static final double RADIUS_M = 500_000;

  public enum Kind {
    LATTICE,
    CIRCLES,
    LINE,
    /** A site in the middle of a ring, or at the end of a track: many neighbours. */
    HUB,
    CLUSTERS,
    SCATTER
  }

  private Layouts() {}

  /** Distinct sites, some of them outside the frame. */
  public static List<Metres> sites(Kind kind, Random random) {
    int count = 2 + random.nextInt(60);
    double tilt =
        random.nextBoolean() ? random.nextInt(24) * Math.PI / 12 : random.nextDouble() * Math.PI;
    int width = 1 + random.nextInt(9);
    List<Metres> sites = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int lane = k % width;
      int rank = k / width;
      sites.add(
          switch (kind) {
            case LATTICE -> turned((lane - 4) * 74_080.0, (rank - 3) * 74_080.0, tilt);
            case CIRCLES ->
                turned(100_000.0 * (1 + k % Math.min(width, 2)), 0, tilt + 2 * Math.PI * k / count);
            case HUB ->
                turned(
                    k == 0 ? 0 : 200_000 + lane * random.nextDouble(),
                    0,
                    tilt + 2 * Math.PI * k / count);
            case LINE -> turned((k - count / 2.0) * 15_000, 0, tilt);
            case CLUSTERS ->
                turned(
                    300_000 + random.nextGaussian() * Math.pow(10, lane % 4),
                    random.nextGaussian(),
                    tilt + lane);
            case SCATTER ->
                turned(random.nextGaussian() * RADIUS_M, random.nextGaussian() * RADIUS_M, 0);
          });
    }
    return sites;
  }

  /** A ragged outline, less some islands, which may cut it into parts. */
  public static Geometry frame(Random random) {
    Geometry frame = blob(0, 0, RADIUS_M, 4 + random.nextInt(300), random);
    for (int island = random.nextInt(5); island > 0; island--) {
      double x = random.nextGaussian() * 200_000;
      frame =
          frame.difference(
              blob(x, random.nextGaussian() * 200_000, 120_000, 4 + random.nextInt(60), random));
    }
    return frame;
  }

  private static Geometry blob(double x, double y, double radiusM, int vertices, Random random) {
    Coordinate[] ring = new Coordinate[vertices + 1];
    for (int k = 0; k < vertices; k++) {
      Metres vertex =
          turned(radiusM * (0.5 + random.nextDouble() / 2), 0, 2 * Math.PI * k / vertices);
      ring[k] = new Coordinate(vertex.xM() + x, vertex.yM() + y);
    }
    ring[vertices] = ring[0];
    return new GeometryFactory().createPolygon(ring);
  }

  private static Metres turned(double x, double y, double angle) {
    return new Metres(
        CENTRE_X + x * Math.cos(angle) - y * Math.sin(angle),
        CENTRE_Y + x * Math.sin(angle) + y * Math.cos(angle));
  }
}
