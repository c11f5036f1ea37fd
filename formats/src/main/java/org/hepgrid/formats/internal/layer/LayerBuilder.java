package org.hepgrid.formats.internal.layer;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A layer as it is read: first the columns, then the rows. It keeps to each {@link Limit}. */
public final class LayerBuilder {
  public static final GeometryFactory SHAPES = new GeometryFactory();

  private final String name;
  private final List<String> columns = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final List<StoredLayer.Row> rows = new ArrayList<>();
  private final Set<String> notices = new LinkedHashSet<>();
  private long vertices;
  private long feature;

  /** Starts a layer that messages will call by this name. */
  public LayerBuilder(String name) {
    this.name = name;
  }

  /** What messages call the layer. */
  public String name() {
    return name;
  }

  /** The layer, and the feature that is being read. */
  public String where() {
    return feature == 0 ? name : name + ", feature " + feature + ",";
  }

  /** Tells the user something, once. */
  public void notice(String text) {
    notices.add(text);
  }

  /** Adds a column, whose type widens if a value needs it. */
  public void column(String column, Class<?> type) {
    Limit.COLUMNS.check(columns.size() + 1L, name);
    if (columns.contains(column)) {
      throw new InputException(name + " has two columns named " + column + ". Rename one.");
    }
    columns.add(column);
    types.add(type);
  }

  /** Starts the next feature. Messages count them from 1, deleted ones included. */
  public void next() {
    Limit.ROWS.check(++feature, name);
  }

  /** Ends the feature. Its cells are String, Double, Long, Boolean or null. */
  public void add(@Nullable Object[] cells, @Nullable Geometry geometry) {
    for (int column = 0; column < cells.length; column++) {
      Object cell = cells[column];
      Class<?> type = types.get(column);
      if (cell instanceof String text && text.length() > Limit.FIELD_CHARS.most()) {
        throw Limit.FIELD_CHARS.exceeded(where() + " column " + columns.get(column));
      }
      if (cell instanceof Double number && number.isNaN()) {
        cells[column] = null;
      } else if (cell != null && !type.isInstance(cell)) {
        boolean numeric = cell instanceof Number && Number.class.isAssignableFrom(type);
        types.set(column, numeric ? Double.class : String.class);
      }
    }
    boolean isEmpty = geometry == null || geometry.isEmpty();
    rows.add(new StoredLayer.Row((int) feature, cells, isEmpty ? null : geometry));
  }

  /** Reads so many vertices, each of so many doubles, of which x and y come first. */
  public Coordinate[] vertices(ByteBuffer from, long count, int doublesEach) {
    ByteBuffer numbers = ByteBuffers.take(from, count * doublesEach * Double.BYTES);
    // An empty part counts too, or there could be any number of them.
    vertices += Math.max(count, 1);
    Limit.VERTICES.check(vertices, name);
    Coordinate[] points = new Coordinate[(int) count];
    for (int index = 0; index < count; index++) {
      int at = index * doublesEach * Double.BYTES;
      points[index] = new Coordinate(numbers.getDouble(at), numbers.getDouble(at + Double.BYTES));
      boolean isEmptyPoint = count == 1 && Double.isNaN(points[0].x) && Double.isNaN(points[0].y);
      if (isEmptyPoint) {
        return new Coordinate[0];
      }
      if (!points[index].isValid()) {
        throw ByteBuffers.damaged(where(), "a coordinate is not a number");
      }
    }
    return points;
  }

  /** A closed ring. */
  public LinearRing ring(Coordinate[] points) {
    if (points.length < 4 || !points[0].equals2D(points[points.length - 1])) {
      throw ByteBuffers.damaged(where(), "a ring is not closed");
    }
    return SHAPES.createLinearRing(points);
  }

  /** A point, which may be empty. */
  public static Point point(Coordinate[] points) {
    return points.length == 0 ? SHAPES.createPoint() : SHAPES.createPoint(points[0]);
  }

  /** A polygon from its shell and then its holes. */
  public static Polygon polygon(List<LinearRing> rings) {
    return rings.isEmpty()
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(
            rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  /** The refusal of curves and surfaces. */
  public InputException unsupportedGeometry(int type) {
    return new InputException(
        where()
            + " has a geometry of type "
            + type
            + ". Only points, straight lines and polygons are read;"
            + " convert curves with ogr2ogr -nlt CONVERT_TO_LINEAR.");
  }

  /** The layer as read; a table without geometries if it has no system. */
  public Table build(@Nullable String crs) {
    return new StoredLayer(
        name, List.copyOf(columns), types, rows, Optional.ofNullable(crs), List.copyOf(notices));
  }
}
