package org.hepgrid.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Makes a {@link Table} in memory: first the columns, then the rows. */
public final class TableBuilder {
  private static final Set<Class<?>> TYPES =
      Set.of(String.class, Double.class, Long.class, Boolean.class);

  private final String name;
  private final List<String> columns = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private @Nullable IntFunction<@Nullable Geometry> geometryOfRow;
  private @Nullable String crs;
  private @Nullable IntFunction<String> placeOfRow;
  private final List<Notice> notices = new ArrayList<>();

  /** Starts a table that messages will call by this name. */
  public TableBuilder(String name) {
    this.name = name;
  }

  /** Adds columns of {@code String}, {@code Double}, {@code Long} or {@code Boolean}. */
  public TableBuilder columns(Class<?> type, String... names) {
    if (!TYPES.contains(type) || !rows.isEmpty()) {
      throw new IllegalArgumentException(
          "Columns come before rows, and hold String, Double, Long or Boolean");
    }
    for (String column : names) {
      if (columns.contains(column)) {
        throw new InputException(
            "column_would_repeat",
            "{table} would have two columns named {column}; rename the input's.",
            name,
            column);
      }
      columns.add(column);
      types.add(type);
    }
    return this;
  }

  /** Adds a row with a cell for each column. Null and NaN are empty cells. */
  public TableBuilder row(List<? extends @Nullable Object> cells) {
    if (cells.size() != columns.size()) {
      throw new IllegalArgumentException(cells.size() + " cells for the columns " + columns);
    }
    @Nullable Object[] row = new @Nullable Object[cells.size()];
    for (int column = 0; column < row.length; column++) {
      row[column] = fit(cells.get(column), column);
    }
    rows.add(row);
    return this;
  }

  /**
   * Makes the table a layer.
   *
   * @param crs a code or PROJ string, or null if the source names none
   * @param geometryOfRow asked only when a geometry is needed, perhaps from several threads
   */
  public TableBuilder geometries(
      @Nullable String crs, IntFunction<@Nullable Geometry> geometryOfRow) {
    this.crs = crs;
    this.geometryOfRow = geometryOfRow;
    return this;
  }

  /** Says where each row stands in its source; see {@link Table#locate}. */
  public TableBuilder places(IntFunction<String> placeOfRow) {
    this.placeOfRow = placeOfRow;
    return this;
  }

  /** Adds something that a reader had to assume; see {@link Table#typedNotices}. */
  public TableBuilder notice(Notice notice) {
    notices.add(notice);
    return this;
  }

  /** The table as it stands. */
  public Table build() {
    return new Built(this);
  }

  private @Nullable Object fit(@Nullable Object cell, int column) {
    Class<?> type = types.get(column);
    if (cell instanceof Number number && type == Double.class) {
      return Double.isNaN(number.doubleValue()) ? null : (Object) number.doubleValue();
    }
    if (cell instanceof Integer whole && type == Long.class) {
      return whole.longValue();
    }
    if (cell == null || type.isInstance(cell)) {
      return cell;
    }
    throw new IllegalArgumentException(
        "Column " + columns.get(column) + " holds " + type.getSimpleName() + ", not " + cell);
  }

  private static final class Built implements Table {
    private final String name;
    private final List<String> columns;
    private final List<Class<?>> types;
    private final List<@Nullable Object[]> rows;
    private final @Nullable IntFunction<@Nullable Geometry> geometryOfRow;
    private final @Nullable String crs;
    private final @Nullable IntFunction<String> placeOfRow;
    private final List<Notice> notices;

    Built(TableBuilder builder) {
      name = builder.name;
      columns = List.copyOf(builder.columns);
      types = List.copyOf(builder.types);
      rows = List.copyOf(builder.rows);
      geometryOfRow = builder.geometryOfRow;
      crs = builder.crs;
      placeOfRow = builder.placeOfRow;
      notices = List.copyOf(builder.notices);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<String> columns() {
      return columns;
    }

    @Override
    public Class<?> type(int column) {
      return types.get(column);
    }

    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public @Nullable Object value(int row, int column) {
      return rows.get(row)[column];
    }

    @Override
    public boolean isLayer() {
      return geometryOfRow != null;
    }

    @Override
    public @Nullable Geometry geometry(int row) {
      return geometryOfRow == null ? null : geometryOfRow.apply(row);
    }

    @Override
    public Optional<String> crs() {
      return Optional.ofNullable(crs);
    }

    @Override
    public String locate(int row) {
      return placeOfRow == null ? Table.super.locate(row) : placeOfRow.apply(row);
    }

    @Override
    public List<String> notices() {
      return Wording.withFlags(notices);
    }

    @Override
    public List<Notice> typedNotices() {
      return notices;
    }
  }
}
