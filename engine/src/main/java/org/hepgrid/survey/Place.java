package org.hepgrid.survey;

import java.util.Objects;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LineStation;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.internal.Decimals;
import org.hepgrid.spatial.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * Where a tow stands: its CalCOFI line and station, its logged position, or both. With both, it
 * stands at its line and station.
 */
public record Place(@Nullable LineStation grid, @Nullable Position logged) {
  /**
   * Checks that there is a position.
   *
   * @throws DataException if both are null
   */
  public Place {
    if (grid == null && logged == null) {
      throw new DataException("place_empty", "A place needs a line and station, or a position.");
    }
  }

  /** A station of the CalCOFI grid. */
  public static Place of(LineStation grid) {
    return new Place(grid, null);
  }

  /**
   * A point, with x east and y north.
   *
   * @throws DataException if it is empty, or cannot be in that system
   */
  public static Place of(Point point, CoordinateSystem system) {
    Coordinate at =
        point.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : point.getCoordinate();
    return new Place(null, Position.of(at.x, at.y, system));
  }

  /** The line and station's position, or else the logged one. */
  public Position nominal() {
    try {
      return grid != null
          ? Position.of(CalcofiGrid.toLonLat(grid))
          : Objects.requireNonNull(logged);
    } catch (IllegalArgumentException offTheGrid) {
      // CalCOFI's own tables number a few stations west of 180°, where the grid has ended.
      if (logged == null) {
        throw offTheGrid;
      }
      return logged;
    }
  }

  /** The logged position, or else the line and station's. */
  public Position actual() {
    return logged != null ? logged : nominal();
  }

  /** How messages name it: "80.0 60.0", or its coordinates. */
  public String label() {
    if (grid != null) {
      return decimal(grid.line()) + " " + decimal(grid.station());
    }
    return "(" + Decimals.format(actual().x()) + ", " + Decimals.format(actual().y()) + ")";
  }

  private static String decimal(double number) {
    return Decimals.format(number) + (number == Math.rint(number) ? ".0" : "");
  }
}
