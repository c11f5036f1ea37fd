package org.hepgrid.engine.internal.source.position;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.notice.Location;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.GridCells;
import org.hepgrid.spatial.internal.PolygonSet;
import org.hepgrid.spatial.internal.voronoi.IndexedPolygons;
import org.locationtech.jts.geom.Coordinate;

/** Reads a frame that is given as the centres of the cells of a regular grid. */
final class GridCentres {
  private GridCentres() {}

  /** The cells as one outline; empty if the table has no points or columns of positions. */
  static Optional<PolygonSet> read(Table table, CrsReader systems) {
    PositionColumns columns = PositionColumns.find(table, systems, false).orElse(null);
    if (columns == null || table.size() == 0) {
      return Optional.empty();
    }
    List<Position> centres = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      Position centre = columns.read(row);
      if (centre == null) {
        throw new InputException(
            "centre_missing",
            "{where}: the cell has no position.",
            new Location(table.name(), table.locate(row), ""));
      }
      centres.add(centre);
    }
    KilometreCheck.refuseIfUtm(centres, table.name());
    CoordinateSystem system = centres.get(0).system();
    List<Coordinate> points = centres.stream().map(at -> new Coordinate(at.x(), at.y())).toList();
    GridCells cells =
        GridCells.of(points, system.isGeographic())
            .filter(grid -> !isRing(points, grid))
            .orElseThrow(
                () ->
                    new InputException(
                        "frame_not_a_grid",
                        "{table} holds points, which are not the centres of a regular grid with two rows and two columns or more. A frame is such a grid, or polygons; write an outline's corners as WKT, POLYGON((x y, ...)). {@hull} and {@reach} make one from the stations.",
                        table.name()));
    systems
        .journal()
        .notice(
            "frame_of_grid_cells",
            "{table} is taken as the centres of {cells:,d} cells, each {width} by {height} {unit}.",
            table.name(),
            cells.count(),
            rounded(cells.width()),
            rounded(cells.height()),
            system.isGeographic() ? "degrees" : "in its own unit");
    return Optional.of(
        new PolygonSet(
            new Location(table.name(), "", ""), system, IndexedPolygons.partsOf(cells.polygons())));
  }

  private static double rounded(double size) {
    return BigDecimal.valueOf(size).round(new MathContext(4)).doubleValue();
  }

  /** The corners of an outline, of which the last repeats the first. */
  private static boolean isRing(List<Coordinate> points, GridCells cells) {
    return points.size() == cells.count() + 1
        && points.get(0).equals2D(points.get(points.size() - 1));
  }
}
