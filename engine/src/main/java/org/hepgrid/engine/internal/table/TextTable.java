package org.hepgrid.engine.internal.table;

import java.util.List;
import java.util.Objects;
import org.hepgrid.engine.Table;
import org.jspecify.annotations.Nullable;

/** A table of delimited text, whose cells are parsed where they lie. */
final class TextTable implements Table {
  private final String name;
  private final List<String> columns;
  private final int[] fieldOfColumn;
  private final PackedCells cells;
  private final int[] lineOfRow;
  private final List<String> notices;

  TextTable(
      String name,
      List<String> columns,
      int[] fieldOfColumn,
      PackedCells cells,
      int[] lineOfRow,
      List<String> notices) {
    this.name = name;
    this.columns = List.copyOf(columns);
    this.fieldOfColumn = fieldOfColumn;
    this.cells = cells;
    this.lineOfRow = lineOfRow;
    this.notices = List.copyOf(notices);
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
    return String.class;
  }

  @Override
  public int size() {
    return cells.rows;
  }

  @Override
  public @Nullable Object value(int row, int column) {
    String cell = cell(Objects.checkIndex(row, cells.rows), column);
    return cell.isEmpty() ? null : cell;
  }

  @Override
  public String locate(int row) {
    return "line " + lineOfRow[row];
  }

  @Override
  public List<String> notices() {
    return notices;
  }

  String cell(int row, int column) {
    return cells.get(row, fieldOfColumn[column]);
  }

  boolean isMissing(int row, int column) {
    int field = fieldOfColumn[column];
    return Cells.isMissing(cells.buffer, cells.from(row, field), cells.to(row, field));
  }

  double plainNumber(int row, int column) {
    int field = fieldOfColumn[column];
    return Numbers.parse(cells.buffer, cells.from(row, field), cells.to(row, field));
  }

  long isoEpochSecond(int row, int column) {
    int field = fieldOfColumn[column];
    return IsoTimes.epochSecond(cells.buffer, cells.from(row, field), cells.to(row, field));
  }
}
