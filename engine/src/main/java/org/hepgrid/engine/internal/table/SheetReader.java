package org.hepgrid.engine.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.TextLayout.Row;

/** Finds the table among a spreadsheet's cells, by the same rules as in delimited text. */
public final class SheetReader {
  static final String LINE_WORD = "row";
  private static final int MOST_NOTES = 10_000;

  private record SheetRow(Row text, List<?> values) {}

  private final TextSource source;
  private final Iterator<? extends List<?>> input;
  private final StringBuilder buffer = new StringBuilder();
  private final BitSet exact = new BitSet();
  private final SkippedRows skipped = new SkippedRows();
  private int[] bounds = new int[1024];
  private int[] lineOfRow = new int[64];
  private int rows;
  private int rowNumber;
  private boolean hasMarks;
  private boolean hasStrays;

  private SheetReader(TextSource source, Iterator<? extends List<?>> input) {
    this.source = source;
    this.input = input;
  }

  /** See {@code Tables.ofSheet}. */
  public static Table read(String name, Iterator<? extends List<?>> rows, Settings settings) {
    return new SheetReader(new TextSource(name, settings, LINE_WORD), rows).table();
  }

  private Table table() {
    List<SheetRow> head = new ArrayList<>();
    int width = 0;
    // Notes fill a cell or two, and there may be many of them.
    int wideRows = 0;
    while (wideRows < TextLayout.SAMPLE_ROWS && head.size() < MOST_NOTES && input.hasNext()) {
      SheetRow row = next();
      if (row.text.filled() > 0) {
        head.add(row);
        wideRows += row.text.filled() > 2 ? 1 : 0;
        width = Math.max(width, row.text.reach());
      }
    }
    if (head.isEmpty()) {
      throw source.error("sheet_empty", "the sheet is empty.");
    }
    List<Row> sample = new ArrayList<>();
    for (SheetRow row : head) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        cells.add(cell(row, column));
      }
      sample.add(new Row(row.text.line(), cells));
    }
    TextLayout layout = TextLayout.of(new TextLayout.Dialect('\t', false), sample, "", source);
    head.forEach(row -> add(row, layout));
    while (input.hasNext()) {
      add(next(), layout);
    }
    PackedCells cells = new PackedCells(buffer.toString(), bounds, rows, width, exact);
    return TextTable.of(
        skipped.takeFrom(cells, lineOfRow, layout, source), layout, lineOfRow, hasMarks, source);
  }

  private SheetRow next() {
    List<?> values = input.next();
    Limit.ROWS.check(++rowNumber, source.name());
    Limit.COLUMNS.check(values.size(), source.name());
    List<String> cells = new ArrayList<>(values.size());
    for (Object value : values) {
      String text = CellText.trim(CellText.written(value));
      source.checkLength(text.length(), rowNumber);
      cells.add(value instanceof String ? Normalizer.normalize(text, Normalizer.Form.NFC) : text);
    }
    return new SheetRow(new Row(rowNumber, cells), values);
  }

  private static String cell(SheetRow row, int column) {
    return column < row.text.cells().size() ? row.text.cells().get(column) : "";
  }

  private void add(SheetRow row, TextLayout layout) {
    if (row.text.line() <= layout.lastLineBeforeData() || row.text.filled() == 0) {
      return;
    }
    int width = layout.width();
    if (width > 1 && row.text.filled() == 1 && Comments.marksNote(cell(row, 0))) {
      skipped.comment(row.text.line());
      return;
    }
    if (Comments.marksRow(cell(row, 0))) {
      skipped.mark(rows);
    }
    if (row.text.reach() > width && !hasStrays) {
      hasStrays = true;
      source.notice(
          "stray_cells_skipped",
          "cells to the right of the table, from row {row} on, were not read.",
          row.text.line());
    }
    // Each cell costs four bytes, however few of them the file spells out.
    long end = (rows + 1L) * width;
    Limit.UNZIPPED_BYTES.check(buffer.length() + 4 * end, source.name());
    if (end >= bounds.length) {
      bounds = Arrays.copyOf(bounds, (int) (end + end / 2 + 1));
    }
    for (int column = 0; column < width; column++) {
      String cell = cell(row, column);
      if (!cell.isEmpty() && row.values.get(column) instanceof Number) {
        exact.set(rows * width + column);
      } else if (CellText.startsAsNumber(cell)) {
        hasMarks |= cell.chars().anyMatch(c -> NumberStyle.mayBeMark((char) c));
      }
      bounds[rows * width + column + 1] = buffer.append(cell).length();
    }
    if (rows == lineOfRow.length) {
      lineOfRow = Arrays.copyOf(lineOfRow, rows * 2);
    }
    lineOfRow[rows++] = (int) row.text.line();
  }
}
