package org.hepgrid.shapefiles;

import static org.hepgrid.shapefiles.LandTile.COLUMNS;
import static org.hepgrid.shapefiles.LandTile.ROWS;
import static org.hepgrid.shapefiles.LandTile.SIDE_DEG;
import static org.hepgrid.shapefiles.LandTile.SIDE_UNITS;
import static org.hepgrid.shapefiles.LandTile.UNITS_PER_DEG;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hepgrid.crs.LonLat;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.CoverageUnion;

/** Finds the tiles that a place needs, and joins their land. Thread-safe. */
final class WorldTiles {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** Positions come by the thousand from one sea, so their tiles are kept while memory allows. */
  private static final AtomicReferenceArray<@Nullable SoftReference<LandTile>> PROBED =
      new AtomicReferenceArray<>(ROWS * COLUMNS);

  private WorldTiles() {}

  static boolean isLand(LonLat position) {
    double eastDeg = position.longitudeDeg() + 180;
    double northDeg = position.latitudeDeg() + 90;
    int unwrappedColumn = (int) Math.floor(eastDeg / SIDE_DEG);
    int column = Math.floorMod(unwrappedColumn, COLUMNS);
    int row = Math.min((int) (northDeg / SIDE_DEG), ROWS - 1);
    SoftReference<LandTile> kept = PROBED.get(row * COLUMNS + column);
    LandTile tile = kept == null ? null : kept.get();
    if (tile == null) {
      tile = LandTile.read(row, column, column).get(0);
      PROBED.set(row * COLUMNS + column, new SoftReference<>(tile));
    }
    return tile.isLand(
        (eastDeg - unwrappedColumn * SIDE_DEG) * UNITS_PER_DEG,
        (northDeg - row * SIDE_DEG) * UNITS_PER_DEG);
  }

  static List<Polygon> landCutTo(Envelope box) {
    if (box.getArea() == 0) {
      return new ArrayList<>();
    }
    List<Polygon> land = new ArrayList<>();
    List<Polygon> atBorders = new ArrayList<>();
    int firstRow = Math.max(0, (int) Math.floor((box.getMinY() + 90) / SIDE_DEG));
    int endRow = Math.min(ROWS, (int) Math.ceil((box.getMaxY() + 90) / SIDE_DEG));
    int endColumn = (int) Math.ceil((box.getMaxX() + 180) / SIDE_DEG);
    for (int row = firstRow; row < endRow; row++) {
      int column = (int) Math.floor((box.getMinX() + 180) / SIDE_DEG);
      // A second reading starts at 180°.
      while (column < endColumn) {
        int first = Math.floorMod(column, COLUMNS);
        int last = Math.min(first + endColumn - column, COLUMNS) - 1;
        for (LandTile tile : LandTile.read(row, first, last)) {
          Corner corner =
              new Corner((column - COLUMNS / 2) * SIDE_UNITS, (row - ROWS / 2) * SIDE_UNITS);
          for (LandTile.Piece piece : tile.pieces()) {
            addCut(piece, corner, box, piece.touchesBorder() ? atBorders : land);
          }
          column++;
        }
      }
    }
    if (!atBorders.isEmpty()) {
      // Edges along a border cancel exactly, which is far quicker than a general union.
      addParts(CoverageUnion.union(GEOMETRY.buildGeometry(atBorders)), land);
    }
    return land;
  }

  private static void addCut(LandTile.Piece piece, Corner corner, Envelope box, List<Polygon> to) {
    Envelope bounds =
        new Envelope(corner.plus(piece.west, piece.south), corner.plus(piece.east, piece.north));
    if (box.contains(bounds)) {
      to.add(corner.polygon(piece));
    } else if (box.intersects(bounds)) {
      addParts(BoxCutter.cut(corner.polygon(piece), box), to);
    }
  }

  private static void addParts(Geometry geometry, List<Polygon> to) {
    if (!geometry.isEmpty()) {
      geometry.apply(new PolygonExtracter(to));
    }
  }

  /** A tile's south-west corner. Adding in units gives both sides of a border the same degrees. */
  private record Corner(int xUnits, int yUnits) {
    Coordinate plus(int eastUnits, int northUnits) {
      return new Coordinate(
          (xUnits + eastUnits) / (double) UNITS_PER_DEG,
          (yUnits + northUnits) / (double) UNITS_PER_DEG);
    }

    Polygon polygon(LandTile.Piece piece) {
      LinearRing[] holes = new LinearRing[piece.rings.length - 1];
      for (int hole = 0; hole < holes.length; hole++) {
        holes[hole] = ring(piece.rings[hole + 1]);
      }
      return GEOMETRY.createPolygon(ring(piece.rings[0]), holes);
    }

    private LinearRing ring(int[] units) {
      Coordinate[] vertices = new Coordinate[units.length / 2 + 1];
      for (int k = 0; k < vertices.length - 1; k++) {
        vertices[k] = plus(units[2 * k], units[2 * k + 1]);
      }
      vertices[vertices.length - 1] = vertices[0].copy();
      return GEOMETRY.createLinearRing(vertices);
    }
  }
}
