package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.notice.Location;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A view whose cells lie in other tables, and remember where. Each method gives a new view.
 *
 * @param base the table that has the geometries
 * @param zeros which rows are tows with no catch; null if no zeros have been looked for
 */
public record ComposedTable(
    String name,
    int size,
    List<Column> parts,
    IntFunction<String> places,
    Table base,
    IntUnaryOperator baseRows,
    @Nullable IntPredicate zeros)
    implements Table {
  /** Stands for a row where there is none. */
  public static final int NO_ROW = -1;

  // In a table of no columns, only the roles that the user mapped are found.
  private static final Table NO_COLUMNS = new TableBuilder("").build();

  /**
   * One column of the view.
   *
   * @param origins each cell's place in the user's files; null for a cell that is in none
   * @param role what the user has said that it means
   */
  public record Column(
      String name,
      Class<?> type,
      IntFunction<@Nullable Object> cells,
      IntFunction<@Nullable Location> origins,
      @Nullable Role role) {
    /** The column with its rows in another order, and blank for {@link #NO_ROW}. */
    public Column through(IntUnaryOperator rows) {
      return new Column(
          name,
          type,
          row -> {
            int own = rows.applyAsInt(row);
            return own == NO_ROW ? null : cells.apply(own);
          },
          row -> {
            int own = rows.applyAsInt(row);
            return own == NO_ROW ? null : origins.apply(own);
          },
          role);
    }

    /** The column under another name. */
    public Column named(String other) {
      return new Column(other, type, cells, origins, role);
    }

    /** The column with a number in place of some cells. NaN leaves a cell as it is. */
    public Column withNumbers(IntToDoubleFunction numbers) {
      return new Column(
          name,
          type == Long.class ? Double.class : type,
          row -> {
            double number = numbers.applyAsDouble(row);
            Object cell = Double.isNaN(number) ? cells.apply(row) : (Object) number;
            if (cell instanceof Number value) {
              return type == String.class ? CellText.written(value) : (Object) value.doubleValue();
            }
            return cell;
          },
          origins,
          role);
    }
  }

  /** A table as it stands. */
  public static ComposedTable of(Table table) {
    if (AnnotatedTable.bare(table) instanceof ComposedTable composed) {
      return composed;
    }
    Map<Integer, Role> roles = new HashMap<>();
    for (Role role : Role.values()) {
      roles.put(AnnotatedTable.mappingOf(table).column(NO_COLUMNS, role), role);
    }
    List<Column> parts = new ArrayList<>();
    for (String name : table.columns()) {
      int column = parts.size();
      parts.add(
          new Column(
              name,
              table.type(column),
              row -> table.value(row, column),
              row -> new Location(table.name(), table.locate(row), name),
              roles.get(column)));
    }
    return new ComposedTable(
        table.name(), table.size(), List.copyOf(parts), table::locate, table, row -> row, null);
  }

  /** Which rows of a table, or of a view of it, are tows with no catch, if that is settled. */
  public static Optional<IntPredicate> zerosOf(Table table) {
    if (table instanceof ForwardingTable view) {
      return zerosOf(view.delegate());
    }
    return table instanceof ComposedTable composed
        ? Optional.ofNullable(composed.zeros)
        : Optional.empty();
  }

  /** A cell's place in the file that it came from. */
  public static Location origin(Table table, int row, int column) {
    Location origin =
        AnnotatedTable.bare(table) instanceof ComposedTable composed
            ? composed.parts.get(column).origins.apply(row)
            : null;
    return origin != null
        ? origin
        : new Location(table.name(), table.locate(row), table.columns().get(column));
  }

  /** A column's name as it is matched: its letters and digits outside brackets, in lower case. */
  public static String looseName(String name) {
    return ColumnNames.key(name);
  }

  /** Some of the rows, in any order and as often as they are named. */
  public ComposedTable rows(int[] rows) {
    return new ComposedTable(
        name,
        rows.length,
        parts.stream().map(part -> part.through(row -> rows[row])).toList(),
        row -> places.apply(rows[row]),
        base,
        row -> baseRows.applyAsInt(rows[row]),
        null);
  }

  /** The same rows with other columns. */
  public ComposedTable withColumns(List<Column> others) {
    Limit.COLUMNS.check(others.size(), name);
    return new ComposedTable(name, size, List.copyOf(others), places, base, baseRows, zeros);
  }

  /** The same rows, which messages name in another way. */
  public ComposedTable named(String otherName, IntFunction<String> otherPlaces) {
    return new ComposedTable(otherName, size, parts, otherPlaces, base, baseRows, zeros);
  }

  /** The same rows, of which some are known to be tows with no catch. */
  public ComposedTable withZeros(IntPredicate isZero) {
    return new ComposedTable(name, size, parts, places, base, baseRows, isZero);
  }

  /** The view as {@link Field} should read it, with the user's word on roles and dates. */
  public Table table() {
    Map<Role, String> mappings = new EnumMap<>(Role.class);
    for (Column part : parts) {
      if (part.role != null) {
        mappings.putIfAbsent(part.role, part.role.columnName() + "=" + part.name);
      }
    }
    Settings settings =
        switch (AnnotatedTable.mappingOf(base).dateOrder()) {
          case DAY_FIRST -> Settings.defaults().with(Option.DATE_ORDER, "dmy");
          case MONTH_FIRST -> Settings.defaults().with(Option.DATE_ORDER, "mdy");
          default -> Settings.defaults();
        };
    if (!mappings.isEmpty()) {
      settings = settings.with(Option.COLUMN, String.join(",", mappings.values()));
    }
    return ColumnMapping.apply(List.of(this), settings).get(0);
  }

  @Override
  public List<String> columns() {
    return parts.stream().map(Column::name).toList();
  }

  @Override
  public Class<?> type(int column) {
    return parts.get(column).type;
  }

  @Override
  public @Nullable Object value(int row, int column) {
    return parts.get(column).cells.apply(row);
  }

  @Override
  public boolean isLayer() {
    return base.isLayer();
  }

  @Override
  public @Nullable Geometry geometry(int row) {
    int own = baseRows.applyAsInt(row);
    return own == NO_ROW ? null : base.geometry(own);
  }

  @Override
  public Optional<String> crs() {
    return base.crs();
  }

  @Override
  public String locate(int row) {
    return places.apply(row);
  }

  /** The same rows, each at the point of a row of a layer. */
  public ComposedTable placedBy(Table layer, IntUnaryOperator rows) {
    return new ComposedTable(name, size, parts, places, layer, rows, zeros);
  }
}
