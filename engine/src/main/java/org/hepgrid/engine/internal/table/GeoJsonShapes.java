package org.hepgrid.engine.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hepgrid.notice.DataException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Makes geometries from GeoJSON's nested lists of numbers. Heights are dropped. */
final class GeoJsonShapes {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private GeoJsonShapes() {}

  /**
   * The geometry of a GeoJSON type.
   *
   * @throws DataException if they make no such geometry
   */
  static Geometry build(String type, @Nullable Object coordinates, List<Geometry> members) {
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> point(coordinates);
      case "linestring" -> line(coordinates);
      case "polygon" -> polygon(coordinates);
      case "multipoint" ->
          FACTORY.createMultiPoint(each(coordinates, GeoJsonShapes::point, Point[]::new));
      case "multilinestring" ->
          FACTORY.createMultiLineString(each(coordinates, GeoJsonShapes::line, LineString[]::new));
      case "multipolygon" ->
          FACTORY.createMultiPolygon(each(coordinates, GeoJsonShapes::polygon, Polygon[]::new));
      case "geometrycollection" ->
          FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
      case "" ->
          throw new DataException("geojson_no_type", "an object has no 'type', as GeoJSON needs.");
      default ->
          throw new DataException(
              "geojson_unknown_type", "{type} is no GeoJSON type.", CellText.quoted(type));
    };
  }

  private static Point point(@Nullable Object position) {
    return list(position).isEmpty()
        ? FACTORY.createPoint()
        : FACTORY.createPoint(position(position));
  }

  private static LineString line(@Nullable Object positions) {
    if (list(positions).size() == 1) {
      throw new DataException("geojson_short_line", "a line needs at least two positions.");
    }
    return FACTORY.createLineString(each(positions, GeoJsonShapes::position, Coordinate[]::new));
  }

  private static Polygon polygon(@Nullable Object rings) {
    List<?> all = list(rings);
    if (all.isEmpty()) {
      return FACTORY.createPolygon();
    }
    return FACTORY.createPolygon(
        ring(all.get(0)), each(all.subList(1, all.size()), GeoJsonShapes::ring, LinearRing[]::new));
  }

  private static LinearRing ring(Object positions) {
    Coordinate[] ring = each(positions, GeoJsonShapes::position, Coordinate[]::new);
    if (ring.length < 4 || !ring[0].equals2D(ring[ring.length - 1])) {
      throw new DataException(
          "geojson_open_ring",
          "a polygon's ring is not closed: it needs four or more positions, the last the same as the first.");
    }
    return FACTORY.createLinearRing(ring);
  }

  private static Coordinate position(@Nullable Object position) {
    List<?> numbers = list(position);
    if (numbers.size() < 2 && numbers.stream().allMatch(Double.class::isInstance)) {
      throw new DataException("geojson_short_position", "a position needs two numbers.");
    }
    if (numbers.get(0) instanceof Double x && numbers.get(1) instanceof Double y) {
      return new Coordinate(x, y);
    }
    throw wrongDepth();
  }

  private static <T> T[] each(
      @Nullable Object items, Function<Object, T> convert, IntFunction<T[]> array) {
    return list(items).stream().map(convert).toArray(array);
  }

  private static List<?> list(@Nullable Object items) {
    if (items instanceof List<?> list) {
      return list;
    }
    throw items == null
        ? new DataException("geojson_no_coordinates", "the geometry has no 'coordinates'.")
        : wrongDepth();
  }

  private static DataException wrongDepth() {
    return new DataException(
        "geojson_wrong_depth", "the coordinates are not nested as the geometry's type needs.");
  }
}
