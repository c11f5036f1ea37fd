package org.hepgrid.engine.internal.source.position;

import java.util.Optional;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.crs.LonLat;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.GreatCircle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads logged positions: from a layer's points, from longitude and latitude, or from x and y. */
@FunctionalInterface
interface PositionColumns {

  /** The row's position, or null if it has none. */
  @Nullable Position read(int row);

  /**
   * Finds the positions of a table.
   *
   * @param hasGrid whether line and station can stand in, so that x and y of no known system may be
   *     passed over
   */
  static Optional<PositionColumns> find(Table table, CrsReader systems, boolean hasGrid) {
    if (hasPoints(table)) {
      CrsReader.Axes axes = systems.ofLayer(table, false);
      // The columns are not used beside a point, so nothing is said of how they are read.
      DegreePair.find(table, new Journal())
          .ifPresent(
              pair ->
                  warnIfApart(table, pair.longitude(), pair.latitude(), axes, systems.journal()));
      return Optional.of(row -> point(table, row, axes));
    }

    Optional<DegreePair> logged = DegreePair.find(table, systems.journal());
    Optional<Field> x = Field.find(table, Role.X);
    Optional<Field> y = Field.find(table, Role.Y);
    boolean hasXy = x.isPresent() && y.isPresent();
    if (logged.isPresent()) {
      return Optional.of(row -> inDegrees(logged.get(), row));
    }
    Optional<CoordinateSystem> given = hasXy ? systems.given() : Optional.empty();
    if (given.isPresent()) {
      CrsReader.Axes axes = new CrsReader.Axes(given.get(), given.get().latitudeFirst());
      return Optional.of(row -> pair(x.get(), y.get(), row, axes));
    }
    if (hasXy && !hasGrid) {
      throw new InputException(
          "crs_needed",
          "{table} has x and y columns: name their system with {@crs} (EPSG:4326 for degrees).",
          table.name());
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
      Table layer,
      DegreeColumn longitude,
      DegreeColumn latitude,
      CrsReader.Axes axes,
      Journal journal) {
    double mostKm = 20;
    for (int row = 0; row < layer.size(); row++) {
      Position logged = point(layer, row, axes);
      double eastDeg = readable(longitude, row);
      double northDeg = readable(latitude, row);
      if (logged != null
          && Double.isFinite(eastDeg)
          && Math.abs(northDeg) <= 90
          && GreatCircle.distanceKm(logged.lonLat(), new LonLat(eastDeg, northDeg)) > mostKm) {
        journal.flagEveryResult(
            Flag.POINTS_APART,
            Notice.of(
                "points_far_from_columns",
                "Warning: {where} is the first whose point lies over {distance:.0f} km from its {longitude} and {latitude}. The points hold.",
                new Location(layer.name(), layer.locate(row), ""),
                mostKm,
                longitude.field().name(),
                latitude.field().name()));
        return;
      }
    }
  }

  /** The columns are not used beside a point, so they need not be readable. */
  private static double readable(DegreeColumn degrees, int row) {
    try {
      return degrees.field().isMissing(row) ? Double.NaN : degrees.read(row);
    } catch (InputException unreadable) {
      return Double.NaN;
    }
  }

  private static @Nullable Position point(Table layer, int row, CrsReader.Axes axes) {
    Geometry geometry = layer.geometry(row);
    if (geometry == null || geometry.isEmpty()) {
      return null;
    }
    try {
      if (geometry.getNumPoints() != 1) {
        throw new DataException(
            "station_not_point",
            "a station is one point, not a {geometry}",
            geometry.getGeometryType());
      }
      Coordinate point = geometry.getCoordinate();
      return position(point.x, point.y, axes);
    } catch (DataException e) {
      throw new InputException(
          e.notice().under(new Location(layer.name(), layer.locate(row), "")), e);
    }
  }

  private static @Nullable Position pair(Field x, Field y, int row, CrsReader.Axes axes) {
    if (x.isMissing(row) && y.isMissing(row)) {
      return null;
    }
    try {
      return position(x.number(row), y.number(row), axes);
    } catch (DataException e) {
      throw new InputException(e.notice().under(both(x, y, row)), e);
    }
  }

  private static @Nullable Position inDegrees(DegreePair pair, int row) {
    Field x = pair.longitude().field();
    Field y = pair.latitude().field();
    if (x.isMissing(row) && y.isMissing(row)) {
      return null;
    }
    try {
      return Position.of(
          pair.longitude().read(row), pair.latitude().read(row), CoordinateSystem.wgs84());
    } catch (DataException e) {
      throw new InputException(pair.fault(row).orElse(e.notice()).under(both(x, y, row)), e);
    }
  }

  private static Location both(Field x, Field y, int row) {
    Location first = x.where(row);
    return new Location(first.source(), first.row(), x.name() + " and " + y.name());
  }

  private static Position position(double first, double second, CrsReader.Axes axes) {
    return axes.swapped()
        ? Position.of(second, first, axes.system())
        : Position.of(first, second, axes.system());
  }
}
