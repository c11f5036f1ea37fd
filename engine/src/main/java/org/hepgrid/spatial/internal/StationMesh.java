package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;

/**
 * The Delaunay triangles of some stations, and the survey's spacing as they show it. The median
 * triangle's shortest side is the step along a transect, and its middle side the gap between
 * transects. On a square lattice the two are the same.
 */
final class StationMesh {
  // One missed station or transect leaves a diagonal of at most √5 gaps.
  private static final double MOST_GAPS_BRIDGED = 2.5;
  // A triangle with an angle as wide as this lies along a line of stations.
  private static final double FLAT_COSINE = Math.cos(Math.toRadians(135));
  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private record Spacing(double stepM, double gapM) {}

  private final List<Coordinate> stations;
  private final List<Coordinate[]> triangles = new ArrayList<>();
  private final List<LineSegment> edges = new ArrayList<>();
  private final Map<Coordinate, List<Double>> risingEdgesM = new HashMap<>();
  private final Spacing spacing;

  /** There must be two stations or more, none nearer to another than the distance given. */
  StationMesh(List<Coordinate> spaced, double apartM) {
    stations = offLattice(spaced, apartM / 1000);
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(stations);
    QuadEdgeSubdivision mesh = builder.getSubdivision();
    for (Object ring : mesh.getTriangleCoordinates(false)) {
      triangles.add((Coordinate[]) ring);
    }
    for (Object primary : mesh.getPrimaryEdges(false)) {
      LineSegment edge = ((QuadEdge) primary).toLineSegment();
      edges.add(edge);
      for (Coordinate end : List.of(edge.p0, edge.p1)) {
        risingEdgesM.computeIfAbsent(end, any -> new ArrayList<>()).add(edge.getLength());
      }
    }
    risingEdgesM.values().forEach(Collections::sort);
    spacing = typicalSpacing();
  }

  /**
   * Most triangles are the design's own, which tells it from the gaps between groups. The rest then
   * count by their area, so that one crowded corner does not speak for the whole sea.
   */
  private Spacing typicalSpacing() {
    List<Coordinate[]> plump = triangles.stream().filter(StationMesh::isPlump).toList();
    if (4 * plump.size() < stations.size()) {
      double alongLineM = median(stations.stream().mapToDouble(this::nearestM));
      return new Spacing(alongLineM, alongLineM);
    }
    double commonGapM = median(plump.stream().mapToDouble(triangle -> risingSidesM(triangle)[1]));
    List<Coordinate[]> surveyed =
        plump.stream().filter(triangle -> isBridged(triangle, commonGapM)).toList();
    return new Spacing(medianByAreaM(surveyed, 0), medianByAreaM(surveyed, 1));
  }

  private static boolean isPlump(Coordinate[] triangle) {
    double[] sidesM = risingSidesM(triangle);
    return sidesM[0] * sidesM[0] + sidesM[1] * sidesM[1] - sidesM[2] * sidesM[2]
        > 2 * FLAT_COSINE * sidesM[0] * sidesM[1];
  }

  private static double medianByAreaM(List<Coordinate[]> triangles, int side) {
    record Measured(double sideM, double areaM2) {}
    List<Measured> rising =
        triangles.stream()
            .map(triangle -> new Measured(risingSidesM(triangle)[side], Area.ofRing(triangle)))
            .sorted(Comparator.comparingDouble(Measured::sideM))
            .toList();
    double leftM2 = rising.stream().mapToDouble(Measured::areaM2).sum() / 2;
    int next = 0;
    while (leftM2 > rising.get(next).areaM2) {
      leftM2 -= rising.get(next++).areaM2;
    }
    return rising.get(next).sideM;
  }

  /** Half the mean of the step and the gap: a station speaks for the water halfway to the next. */
  double marginM() {
    return (spacing.stepM + spacing.gapM) / 4;
  }

  /** The widest gap that is bridged wherever it is. */
  double bridgedM() {
    return MOST_GAPS_BRIDGED * spacing.gapM;
  }

  /** The triangles and edges that span no wide gap, and the stations that belong to none. */
  Geometry linked() {
    List<Geometry> kept = new ArrayList<>();
    Set<LineSegment> sides = new HashSet<>();
    Set<Coordinate> linked = new HashSet<>();
    for (Coordinate[] triangle : triangles) {
      if (isBridged(triangle, spacing.gapM)) {
        kept.add(GEOMETRIES.createPolygon(triangle));
        for (int corner = 0; corner < 3; corner++) {
          sides.add(new LineSegment(triangle[corner], triangle[corner + 1]));
          linked.add(triangle[corner]);
        }
      }
    }
    List<Geometry> pieces = new ArrayList<>();
    if (!kept.isEmpty()) {
      pieces.add(CoverageUnion.union(GEOMETRIES.buildGeometry(kept)));
    }
    for (LineSegment edge : edges) {
      double localM = Math.max(spacing.gapM, Math.min(nearestM(edge.p0), nearestM(edge.p1)));
      if (edge.getLength() <= MOST_GAPS_BRIDGED * localM
          && !sides.contains(edge)
          && !sides.contains(new LineSegment(edge.p1, edge.p0))) {
        pieces.add(edge.toGeometry(GEOMETRIES));
        linked.addAll(List.of(edge.p0, edge.p1));
      }
    }
    stations.stream()
        .filter(station -> !linked.contains(station))
        .forEach(station -> pieces.add(GEOMETRIES.createPoint(station)));
    return GEOMETRIES.buildGeometry(pieces);
  }

  /**
   * A survey may be sparser in one part. The gap there is that of two corners to their nearest
   * neighbours, or that of all three to most of theirs.
   */
  private boolean isBridged(Coordinate[] triangle, double gapM) {
    double ofTwoM = median(Arrays.stream(triangle, 0, 3).mapToDouble(this::nearestM));
    double ofAllM =
        Arrays.stream(triangle, 0, 3)
            .map(this::edgesM)
            .mapToDouble(lengths -> lengths.get((lengths.size() - 1) / 2))
            .min()
            .orElseThrow();
    return risingSidesM(triangle)[2]
        <= MOST_GAPS_BRIDGED * Math.max(gapM, Math.max(ofTwoM, ofAllM));
  }

  private double nearestM(Coordinate station) {
    return edgesM(station).get(0);
  }

  private List<Double> edgesM(Coordinate station) {
    return Objects.requireNonNull(risingEdgesM.get(station));
  }

  /** JTS's triangulation can fail on an exact lattice, so each point moves by a fixed trifle. */
  private static List<Coordinate> offLattice(List<Coordinate> points, double mostM) {
    Random offsets = new Random(0);
    return points.stream()
        .map(
            at ->
                new Coordinate(
                    at.x + mostM * (offsets.nextDouble() - 0.5),
                    at.y + mostM * (offsets.nextDouble() - 0.5)))
        .toList();
  }

  private static double[] risingSidesM(Coordinate[] triangle) {
    return IntStream.range(0, 3)
        .mapToDouble(corner -> triangle[corner].distance(triangle[corner + 1]))
        .sorted()
        .toArray();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[(sorted.length - 1) / 2];
  }
}
