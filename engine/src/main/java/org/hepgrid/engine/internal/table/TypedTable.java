package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;

/** A view of a table in which text columns that hold only numbers are numeric. */
public final class TypedTable extends ForwardingTable {
  private static final double LARGEST_WHOLE = 1e15;

  private final Table table;
  private final List<Class<?>> types = new ArrayList<>();

  private TypedTable(Table table) {
    this.table = table;
    for (int column = 0; column < table.columns().size(); column++) {
      Class<?> type = table.type(column);
      types.add(type == String.class ? typeOfText(table, column) : type);
    }
  }

  /** The typed view of a table. */
  public static Table of(Table table) {
    return table instanceof TypedTable ? table : new TypedTable(table);
  }

  private static Class<?> typeOfText(Table table, int column) {
    Class<?> type = String.class;
    for (int row = 0; row < table.size(); row++) {
      String cell = CellText.trim(CellText.written(table.value(row, column)));
      if (CellText.isMissing(cell)) {
        continue;
      }
      double number = Numbers.parse(cell);
      if (!Double.isFinite(number) || Numbers.isSpeltAsCode(cell)) {
        return String.class;
      }
      boolean whole =
          cell.indexOf('.') < 0 && number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE;
      type = whole && type != Double.class ? Long.class : Double.class;
    }
    return type;
  }

  @Override
  protected Table delegate() {
    return table;
  }

  @Override
  public Class<?> type(int column) {
    return types.get(column);
  }

  @Override
  public @Nullable Object value(int row, int column) {
    Object value = table.value(row, column);
    if (type(column) == String.class || !(value instanceof String text)) {
      return value;
    }
    double number = Numbers.parse(CellText.trim(text));
    if (Double.isNaN(number)) {
      return null;
    }
    if (type(column) == Long.class) {
      return (long) number;
    }
    return number;
  }
}
