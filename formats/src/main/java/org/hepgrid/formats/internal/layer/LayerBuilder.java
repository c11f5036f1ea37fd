package org.hepgrid.formats.internal.layer;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;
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
  private final Queue<@Nullable Object[]> rows = new ArrayDeque<>();
  private final List<@Nullable Geometry> geometries = new ArrayList<>();
  private final IntStream.Builder featureOfRow = IntStream.builder();
  private final Set<Notice> notices = new LinkedHashSet<>();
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

  /** The layer as a whole. */
  public Location location() {
    return new Location(name, "", "");
  }

  /** The layer, and the feature that is being read. */
  public Location where() {
    return new Location(name, feature == 0 ? "" : "feature " + feature, "");
  }

  /** Tells the user something about the layer, once; see {@link Notice#of}. */
  public void notice(String code, String template, Object... facts) {
    tell(Notice.of(code, template, facts).under(location()));
  }

  /** Tells the user something that names its own subject, once. */
  public void tell(Notice notice) {
    notices.add(notice);
  }

  /** Adds a column, whose type widens if a value needs it. */
  public void column(String column, Class<?> type) {
    Limit.COLUMNS.check(columns.size() + 1L, name);
    if (columns.contains(column)) {
      throw new InputException(
          "layer_column_repeats",
          "{layer} has two columns named {column}. Rename one.",
          location(),
          column);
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
        throw Limit.FIELD_CHARS.exceeded(new Location(name, where().row(), columns.get(column)));
      }
      if (cell instanceof Double number && number.isNaN()) {
        cells[column] = null;
      } else if (cell != null && !type.isInstance(cell)) {
        boolean numeric = cell instanceof Number && Number.class.isAssignableFrom(type);
        types.set(column, numeric ? Double.class : String.class);
      }
    }
    boolean isEmpty = geometry == null || geometry.isEmpty();
    rows.add(cells);
    geometries.add(isEmpty ? null : geometry);
    featureOfRow.add((int) feature);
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
        throw ByteBuffers.damaged(
            where(), Notice.of("coordinate_not_a_number", "a coordinate is not a number"));
      }
    }
    return points;
  }

  /** A closed ring. */
  public LinearRing ring(Coordinate[] points) {
    if (points.length < 4 || !points[0].equals2D(points[points.length - 1])) {
      throw ByteBuffers.damaged(where(), Notice.of("ring_not_closed", "a ring is not closed"));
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
        "curved_geometry",
        "{feature}, has a geometry of type {type}. Only points, straight lines and polygons are read; convert curves with ogr2ogr -nlt CONVERT_TO_LINEAR.",
        where(),
        type);
  }

  /** The layer as read; a table without geometries if it has no system. */
  public Table build(@Nullable String crs) {
    TableBuilder table = new TableBuilder(name);
    for (int column = 0; column < columns.size(); column++) {
      table.columns(types.get(column), columns.get(column));
    }
    // Each row is let go as it is copied, so that a large layer is not held twice.
    while (!rows.isEmpty()) {
      @Nullable Object[] cells = rows.remove();
      for (int column = 0; column < cells.length; column++) {
        Object cell = cells[column];
        if (cell != null && types.get(column) == String.class) {
          cells[column] = cell.toString();
        }
      }
      table.row(Arrays.asList(cells));
    }
    int[] features = featureOfRow.build().toArray();
    table.places(row -> "feature " + features[row]);
    notices.forEach(table::notice);
    return (crs == null ? table : table.geometries(crs, geometries::get)).build();
  }
}
