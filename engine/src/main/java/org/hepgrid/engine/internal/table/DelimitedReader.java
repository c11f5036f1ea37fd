package org.hepgrid.engine.internal.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Iterator;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;

/** Packs the fields that FastCSV finds into one buffer, with no object for a row or a cell. */
final class DelimitedReader extends CsvCallbackHandler<Boolean> {

  private final TextSource source;
  private final TextLayout layout;
  private final char[] buffer;
  private int[] bounds = new int[1024];
  private int[] lineOfRow = new int[64];
  private int rows;
  private int fields;
  private long line;
  private boolean hasMarks;

  private DelimitedReader(TextSource source, TextLayout layout, int capacity) {
    this.source = source;
    this.layout = layout;
    buffer = new char[capacity];
  }

  static Table read(String text, TextSource source) {
    TextLayout layout = TextLayout.of(text, source);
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
      if (e.getCause() instanceof InputException cause) {
        throw cause;
      }
      // FastCSV has a limit of its own, above ours, and tells of it only in words.
      throw (e.getMessage() + " " + e.getCause()).contains("buffer size")
          ? Limit.FIELD_CHARS.exceeded(source.at(reader.line))
          : source.error(
              reader.line, "bad_quote", "a quote is not closed, or text follows a closing quote.");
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
    while (from < to && CellText.isPadding(chars[from])) {
      from++;
    }
    while (from < to && CellText.isPadding(chars[to - 1])) {
      to--;
    }
    source.checkLength(to - from, line);
    Limit.COLUMNS.check(fields + 1L, source.name());
    int cell = rows * layout.width() + fields++;
    if (cell + 1 == bounds.length) {
      growBounds(cell);
    }
    int end = bounds[cell];
    boolean marked = false;
    boolean apostrophe = false;
    for (int at = from; at < to; at++) {
      marked |= NumberStyle.mayBeMark(chars[at]);
      apostrophe |= chars[at] == '\'';
      buffer[end++] = chars[at];
    }
    if (apostrophe) {
      String restored = CellText.trim(FormulaEscapes.restored(new String(chars, from, to - from)));
      restored.getChars(0, restored.length(), buffer, bounds[cell]);
      end = bounds[cell] + restored.length();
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
      throw wrongWidth();
    }
    Limit.ROWS.check(rows + 1L, source.name());
    if (rows == lineOfRow.length) {
      lineOfRow = Arrays.copyOf(lineOfRow, rows * 2);
    }
    lineOfRow[rows++] = (int) line;
  }

  private InputException wrongWidth() {
    int named = layout.header().size();
    String found = fields + (fields == 1 ? " field" : " fields");
    if (fields == named) {
      return source.error(
          line,
          "row_unlike_others",
          "the row has {fields}, but the rows above it have {width}.",
          found,
          layout.width());
    }
    return fields > named
        ? source.error(
            line,
            "row_too_long",
            "the row has {fields}, but the header has {width}. A value that holds the separator needs quotes around it.",
            found,
            named)
        : source.error(
            line,
            "row_too_short",
            "the row has {fields}, but the header has {width}. Is the row cut short, or a note that is no part of the table?",
            found,
            named);
  }

  private Table table() {
    int count = rows * layout.width();
    PackedCells cells =
        new PackedCells(new String(buffer, 0, bounds[count]), bounds, rows, layout.width());
    return TextTable.of(cells, layout, lineOfRow, hasMarks, source);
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
