package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hepgrid.crs.Metres;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The squares of a lattice through the plane's origin, each cut down to its water. The frame is
 * halved again and again along the lattice's lines, so no cut works on more shore than it must.
 */
public final class SquareGrid {
  // Below this share of a square, water or land is rounding error.
  private static final double ROUNDING = 1e-9;

  /**
   * The water of one square.
   *
   * @param position its centroid, or a point in it if that is on land
   */
  public record Square(Metres position, double areaKm2) {}

  private final double sideM;
  private final double noiseM2;
  private final int mostSquares;
  private final Runnable heartbeat;
  private final List<Square> squares = new ArrayList<>();

  private SquareGrid(PlanarFrame frame, double sideM, int mostSquares, Runnable heartbeat) {
    noiseM2 = ROUNDING * Math.min(sideM * sideM, frame.region().area());
    this.sideM = sideM;
    this.mostSquares = mostSquares;
    this.heartbeat = heartbeat;
  }

  /**
   * The squares that hold water, row by row from the south-west; empty if there are more than a
   * limit.
   */
  public static Optional<List<Square>> over(
      PlanarFrame frame, double sideM, int mostSquares, Runnable heartbeat) {
    if (frame.region().area() / (sideM * sideM) > mostSquares) {
      return Optional.empty();
    }
    SquareGrid grid = new SquareGrid(frame, sideM, mostSquares, heartbeat);
    grid.add(frame.region().polygons(), grid.blockAround(frame.region().bounds()));
    if (grid.squares.size() > mostSquares) {
      return Optional.empty();
    }
    double sumKm2 = grid.squares.stream().mapToDouble(Square::areaKm2).sum();
    if (Math.abs(sumKm2 / frame.areaKm2() - 1) > 1e-6) {
      throw new IllegalStateException(
          "The squares have " + sumKm2 + " km2, and the frame " + frame.areaKm2());
    }
    return Optional.of(
        grid.squares.stream()
            .sorted(
                Comparator.<Square>comparingDouble(
                        square -> Math.floor(square.position.yM() / sideM))
                    .thenComparingDouble(square -> square.position.xM()))
            .toList());
  }

  /** Whole squares, by the numbers of the lattice's lines that bound them. */
  private record Block(long west, long east, long south, long north) {
    double squares() {
      return (double) (east - west) * (north - south);
    }

    List<Block> halves() {
      if (east - west > north - south) {
        long middle = west + (east - west) / 2;
        return List.of(
            new Block(west, middle, south, north), new Block(middle, east, south, north));
      }
      long middle = south + (north - south) / 2;
      return List.of(new Block(west, east, south, middle), new Block(west, east, middle, north));
    }
  }

  private Block blockAround(Envelope bounds) {
    return new Block(
        (long) Math.floor(bounds.getMinX() / sideM),
        (long) Math.ceil(bounds.getMaxX() / sideM),
        (long) Math.floor(bounds.getMinY() / sideM),
        (long) Math.ceil(bounds.getMaxY() / sideM));
  }

  private void add(Geometry water, Block block) {
    double areaM2 = water.getArea();
    if (areaM2 <= noiseM2 || squares.size() > mostSquares) {
      return;
    }
    heartbeat.run();
    if (block.squares() * sideM * sideM - areaM2 <= noiseM2) {
      addWhole(block);
    } else if (block.squares() == 1) {
      Point centroid = water.getCentroid();
      Point point = water.intersects(centroid) ? centroid : water.getInteriorPoint();
      squares.add(
          new Square(new Metres(point.getX(), point.getY()), areaM2 / PlanarFrame.M2_PER_KM2));
    } else {
      for (Block half : block.halves()) {
        Geometry box =
            water
                .getFactory()
                .toGeometry(
                    new Envelope(
                        half.west * sideM,
                        half.east * sideM,
                        half.south * sideM,
                        half.north * sideM));
        add(
            IndexedPolygons.polygonal(OverlayNGRobust.overlay(water, box, OverlayNG.INTERSECTION)),
            half);
      }
    }
  }

  private void addWhole(Block block) {
    for (long row = block.south; row < block.north; row++) {
      for (long column = block.west; column < block.east; column++) {
        squares.add(
            new Square(
                new Metres((column + 0.5) * sideM, (row + 0.5) * sideM),
                sideM * sideM / PlanarFrame.M2_PER_KM2));
      }
    }
  }
}
