package org.hepgrid.engine.internal.position;

import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads logged positions: from a layer's points, from longitude and latitude, or from x and y. */
@FunctionalInterface
interface FixColumns {

  /** The row's position, or null if it has none. */
  @Nullable Fix read(int row);

  /**
   * Finds the positions of a table.
   *
   * @param hasGrid whether line and station can stand in, so that x and y of no known system may be
   *     passed over
   */
  static Optional<FixColumns> find(Table table, Run run, boolean hasGrid) {
    if (hasPoints(table)) {
      Systems.Axes axes = Systems.ofLayer(table, run, false);
      Optional<Field> east = Field.find(table, Role.LONGITUDE);
      Optional<Field> north = Field.find(table, Role.LATITUDE);
      if (east.isPresent() && north.isPresent()) {
        warnIfApart(table, east.get(), north.get(), axes, run);
      }
      return Optional.of(row -> point(table, row, axes));
    }
    Systems.Axes degrees = new Systems.Axes(CoordinateSystem.wgs84(), false);
    Optional<Field> longitude = Field.find(table, Role.LONGITUDE);
    Optional<Field> latitude = Field.find(table, Role.LATITUDE);
    Optional<Field> x = Field.find(table, Role.X);
    Optional<Field> y = Field.find(table, Role.Y);
    boolean hasXy = x.isPresent() && y.isPresent();
    if (longitude.isPresent() && latitude.isPresent()) {
      return Optional.of(row -> pair(longitude.get(), latitude.get(), row, degrees));
    }
    Optional<CoordinateSystem> given = hasXy ? Systems.given(run) : Optional.empty();
    if (given.isPresent()) {
      Systems.Axes axes = new Systems.Axes(given.get(), given.get().latitudeFirst());
      return Optional.of(row -> pair(x.get(), y.get(), row, axes));
    }
    if (hasXy && !hasGrid) {
      throw new InputException(
          table.name()
              + " has x and y columns: name their system with --crs (EPSG:4326 for degrees).");
    }
    return Optional.empty();
  }

  private static boolean hasPoints(Table table) {
    for (int row = 0; table.isLayer() && row < table.size(); row++) {
      Geometry geometry = table.geometry(row);
      if (geometry != null && !geometry.isEmpty()) {
        return geometry.getDimension() == 0;
      }
    }
    return false;
  }

  /**
   * A point that was moved in a GIS keeps its old columns, and columns that were edited, their old
   * point.
   */
  private static void warnIfApart(
      Table layer, Field longitude, Field latitude, Systems.Axes axes, Run run) {
    double mostKm = 20;
    for (int row = 0; row < layer.size(); row++) {
      Fix fix = point(layer, row, axes);
      double eastDeg = readable(longitude, row);
      double northDeg = readable(latitude, row);
      if (fix != null
          && Double.isFinite(eastDeg)
          && Math.abs(northDeg) <= 90
          && Place.distanceKm(fix.lonLat(), new LonLat(eastDeg, northDeg)) > mostKm) {
        run.notice(
            "Warning: %s, %s is the first whose point lies over %.0f km from its %s and %s. The points hold."
                .formatted(
                    layer.name(), layer.locate(row), mostKm, longitude.name(), latitude.name()));
        return;
      }
    }
  }

  /** The columns are not used beside a point, so they need not be readable. */
  private static double readable(Field degrees, int row) {
    try {
      return degrees.numberOrNaN(row);
    } catch (InputException unreadable) {
      return Double.NaN;
    }
  }

  private static @Nullable Fix point(Table layer, int row, Systems.Axes axes) {
    Geometry geometry = layer.geometry(row);
    if (geometry == null || geometry.isEmpty()) {
      return null;
    }
    try {
      if (geometry.getNumPoints() != 1) {
        throw new IllegalArgumentException(
            "a station is one point, not a " + geometry.getGeometryType());
      }
      Coordinate point = geometry.getCoordinate();
      return fix(point.x, point.y, axes);
    } catch (IllegalArgumentException e) {
      throw new InputException(layer.name() + ", " + layer.locate(row) + ": " + e.getMessage(), e);
    }
  }

  private static @Nullable Fix pair(Field x, Field y, int row, Systems.Axes axes) {
    if (x.isMissing(row) && y.isMissing(row)) {
      return null;
    }
    try {
      return fix(x.number(row), y.number(row), axes);
    } catch (IllegalArgumentException e) {
      throw new InputException(x.where(row) + " and " + y.name() + ": " + e.getMessage(), e);
    }
  }

  private static Fix fix(double first, double second, Systems.Axes axes) {
    double x = axes.swapped() ? second : first;
    double y = axes.swapped() ? first : second;
    CoordinateSystem system = axes.system();
    if (system.isGeographic()) {
      Optional<String> fault = Systems.faultInDegrees(x, y);
      if (fault.isPresent()) {
        throw new IllegalArgumentException(fault.get());
      }
    }
    LonLat lonLat = system.toLonLat(x, y);
    double wrapped = Math.IEEEremainder(lonLat.longitudeDeg(), 360);
    return new Fix(system, x, y, new LonLat(wrapped, lonLat.latitudeDeg()));
  }
}
