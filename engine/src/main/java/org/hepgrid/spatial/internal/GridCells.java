package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The cells of a regular grid, from their centres.
 *
 * @param polygons their union
 * @param width in the centres' own unit, as is the height
 */
public record GridCells(Geometry polygons, int count, double width, double height) {
  // Centres are often printed with few decimals.
  private static final double MOST_OFF_SHARE = 0.1;
  private static final double LEAST_SHARE_WITH_NEIGHBOUR = 0.8;

  private record Axis(double first, double step) {
    long index(double value) {
      return Math.round((value - first) / step);
    }
  }

  private record Cell(long column, long row) {
    Cell moved(int east, int north) {
      return new Cell(column + east, row + north);
    }
  }

  /** The cells; empty if the points are not the centres of a grid along the axes. */
  public static Optional<GridCells> of(List<Coordinate> given, boolean inDegrees) {
    List<Coordinate> centres = inDegrees ? unwrapped(given) : given;
    Axis across = axis(centres.stream().mapToDouble(at -> at.x));
    Axis up = axis(centres.stream().mapToDouble(at -> at.y));
    if (across == null || up == null) {
      return Optional.empty();
    }
    Set<Cell> cells = new HashSet<>();
    centres.forEach(at -> cells.add(new Cell(across.index(at.x), up.index(at.y))));
    // Any rounded positions lie on some fine grid, but they do not fill it.
    long withNeighbour =
        cells.stream()
            .filter(
                cell ->
                    Stream.of(
                            cell.moved(1, 0),
                            cell.moved(-1, 0),
                            cell.moved(0, 1),
                            cell.moved(0, -1))
                        .anyMatch(cells::contains))
            .count();
    if (withNeighbour < LEAST_SHARE_WITH_NEIGHBOUR * cells.size()) {
      return Optional.empty();
    }
    Geometry polygons =
        new AffineTransformation(across.step, 0, across.first, 0, up.step, up.first)
            .transform(union(cells));
    return Optional.of(new GridCells(polygons, cells.size(), across.step, up.step));
  }

  /** In units of cells, where shared sides are exactly the same. */
  private static Geometry union(Set<Cell> cells) {
    GeometryFactory factory = new GeometryFactory();
    List<Geometry> runs = new ArrayList<>();
    for (Cell start : cells) {
      if (!cells.contains(start.moved(-1, 0))) {
        Cell end = start;
        while (cells.contains(end.moved(1, 0))) {
          end = end.moved(1, 0);
        }
        runs.add(
            factory.toGeometry(
                new Envelope(
                    start.column - 0.5, end.column + 0.5, start.row - 0.5, start.row + 0.5)));
      }
    }
    return OverlayNGRobust.union(runs);
  }

  /** Null unless there are two values or more, all whole steps apart. */
  private static @Nullable Axis axis(DoubleStream coordinates) {
    double[] values = coordinates.sorted().toArray();
    double span = values[values.length - 1] - values[0];
    double[] gaps =
        IntStream.range(1, values.length)
            .mapToDouble(k -> values[k] - values[k - 1])
            .filter(gap -> gap > 1e-5 * span)
            .sorted()
            .toArray();
    if (gaps.length == 0) {
      return null;
    }
    double roughStep =
        Arrays.stream(gaps).filter(gap -> gap < 1.5 * gaps[0]).average().orElseThrow();
    long steps = Arrays.stream(gaps).mapToLong(gap -> Math.round(gap / roughStep)).sum();
    Axis axis = new Axis(values[0], span / steps);
    return Arrays.stream(values)
            .allMatch(
                value ->
                    Math.abs((value - axis.first) / axis.step - axis.index(value))
                        <= MOST_OFF_SHARE)
        ? axis
        : null;
  }

  /** Longitudes that run on across 180°, or across 0° if they were given from 0 to 360. */
  private static List<Coordinate> unwrapped(List<Coordinate> centres) {
    double[] longitudes = centres.stream().mapToDouble(at -> at.x).sorted().toArray();
    double widestGapDeg = 1.5 * (longitudes[0] + 360 - longitudes[longitudes.length - 1]);
    double startDeg = longitudes[0];
    for (int k = 1; k < longitudes.length; k++) {
      if (longitudes[k] - longitudes[k - 1] > widestGapDeg) {
        widestGapDeg = longitudes[k] - longitudes[k - 1];
        startDeg = longitudes[k];
      }
    }
    double westDeg = startDeg;
    double shiftDeg = westDeg > 180 ? -360 : 0;
    return centres.stream()
        .map(at -> new Coordinate(at.x + shiftDeg + (at.x < westDeg ? 360 : 0), at.y))
        .toList();
  }
}
