package org.hepgrid.engine.internal.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;

/** Packs the fields that FastCSV finds into one buffer, with no object for a row or a cell. */
final class DelimitedReader extends CsvCallbackHandler<Boolean> {
  private static final String BAD_QUOTE = "a quote is not closed, or text follows a closing quote.";

  private final Source source;
  private final Layout layout;
  private final char[] buffer;
  private int[] bounds = new int[1024];
  private int[] lineOfRow = new int[64];
  private int rows;
  private int fields;
  private long line;
  private boolean hasMarks;

  private DelimitedReader(Source source, Layout layout, int capacity) {
    this.source = source;
    this.layout = layout;
    buffer = new char[capacity];
  }

  static Table read(String text, Source source) {
    Layout layout = Layout.of(text, source);
    DelimitedReader reader = new DelimitedReader(source, layout, text.length());
    try {
      Iterator<Boolean> records =
          layout
              .dialect()
              .reader()
              .allowUnclosedQuote(false)
              .build(reader, new StringReader(text))
              .iterator();
      while (records.hasNext()) {
        records.next();
      }
    } catch (CsvParseException e) {
      throw e.getCause() instanceof InputException cause
          ? cause
          : source.error(reader.line, BAD_QUOTE);
    }
    return reader.table();
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    fields = 0;
  }

  @Override
  protected void addField(char[] chars, int offset, int length, boolean quoted) {
    int from = offset;
    int to = offset + length;
    while (from < to && Cells.isPadding(chars[from])) {
      from++;
    }
    while (from < to && Cells.isPadding(chars[to - 1])) {
      to--;
    }
    int cell = rows * layout.width() + fields++;
    if (cell + 1 == bounds.length) {
      growBounds(cell);
    }
    int end = bounds[cell];
    boolean marked = false;
    for (int at = from; at < to; at++) {
      marked |= NumberStyle.mayBeMark(chars[at]);
      buffer[end++] = chars[at];
    }
    bounds[cell + 1] = end;
    hasMarks |= marked;
  }

  /** Grows to what the text so far suggests for all of it: doubling would copy much more. */
  private void growBounds(int cells) {
    long expected = (long) cells * buffer.length / (bounds[cells] + cells);
    bounds = Arrays.copyOf(bounds, (int) Math.max(expected + expected / 16, cells + cells / 2));
  }

  @Override
  protected Boolean buildRecord() {
    int first = rows * layout.width();
    int length = bounds[first + fields] - bounds[first];
    if (length > 0 && line > layout.lastLineBeforeData()) {
      keepRow(first);
    }
    return true;
  }

  private void keepRow(int first) {
    int named = Math.min(layout.header().size(), fields);
    if (fields != layout.width() || bounds[first + fields] > bounds[first + named]) {
      throw source.error(line, wrongWidth());
    }
    if (rows == lineOfRow.length) {
      lineOfRow = Arrays.copyOf(lineOfRow, rows * 2);
    }
    lineOfRow[rows++] = (int) line;
  }

  private String wrongWidth() {
    int named = layout.header().size();
    String counts = "the row has " + fields + (fields == 1 ? " field" : " fields");
    if (fields == named) {
      return counts + ", but the rows above it have " + layout.width() + ".";
    }
    return counts
        + ", but the header has "
        + named
        + (fields > named
            ? ". A value that holds the separator needs quotes around it."
            : ". Is the row cut short, or a note that is no part of the table?");
  }

  private Table table() {
    int count = rows * layout.width();
    PackedCells cells =
        new PackedCells(new String(buffer, 0, bounds[count]), bounds, rows, layout.width());
    List<String> columns = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int[] fieldOfColumn = new int[layout.width()];
    for (int field = 0; field < Math.min(layout.width(), layout.header().size()); field++) {
      String heading = layout.header().get(field);
      if (heading.isEmpty() && cells.isBlank(field)) {
        continue;
      }
      String column = heading.isEmpty() ? "column_" + (field + 1) : heading;
      if (!seen.add(column)) {
        throw source.error(
            layout.headerLine(), "two columns are named " + Cells.quoted(column) + ". Rename one.");
      }
      fieldOfColumn[columns.size()] = field;
      columns.add(column);
    }
    boolean mayVary = hasMarks || layout.dialect().separator() == ';';
    PackedCells uniform = mayVary ? NumberStyle.respell(cells, layout, source) : cells;
    return new TextTable(
        source.name(), columns, fieldOfColumn, uniform, lineOfRow, source.notices());
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return fields;
  }

  @Override
  protected void setComment(char[] chars, int offset, int length) {
    throw new IllegalStateException("Comments are switched off");
  }

  @Override
  protected void setEmpty() {
    fields = 0;
  }
}
