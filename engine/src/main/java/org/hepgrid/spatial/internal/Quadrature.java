package org.hepgrid.spatial.internal;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.crs.Metres;
import org.hepgrid.spatial.internal.voronoi.VoronoiPartition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A square lattice of points in the water, for taking the mean of a surface over a frame. Each
 * point is weighted by its own area of influence, so the strip along the shore is counted in full.
 *
 * @param shares each point's share of the frame
 */
public record Quadrature(List<Metres> points, List<Double> shares) {
  // A thin, slanting frame fills little of its box; this bounds the lattice that is searched.
  private static final double MOST_TRIED_PER_POINT = 100;

  /** A lattice of about so many points. */
  public static Quadrature of(PlanarFrame frame, int wantedPoints, Runnable heartbeat) {
    Envelope box = frame.region().bounds();
    double areaM2 = Math.max(frame.region().area(), box.getArea() / MOST_TRIED_PER_POINT);
    double stepM = Math.sqrt(areaM2 / wantedPoints);
    int columns = (int) Math.ceil(box.getWidth() / stepM);
    int rows = (int) Math.ceil(box.getHeight() / stepM);
    List<Metres> points = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        Metres point =
            new Metres(
                box.getMinX() + (column + 0.5) * box.getWidth() / columns,
                box.getMinY() + (row + 0.5) * box.getHeight() / rows);
        if (frame.covers(point)) {
          points.add(point);
        }
      }
    }
    if (points.isEmpty()) {
      Coordinate inside = frame.region().polygons().getInteriorPoint().getCoordinate();
      points.add(new Metres(inside.x, inside.y));
    }
    VoronoiPartition cells = new VoronoiPartition(frame.region(), points, heartbeat);
    List<Double> shares = new ArrayList<>();
    for (int point = 0; point < points.size(); point++) {
      shares.add(cells.areaM2(point) / frame.region().area());
    }
    return new Quadrature(points, shares);
  }
}
