package org.hepgrid.formats.internal.shapefile;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.hepgrid.engine.Limit;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.LayerBuilder;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a dBASE table. */
final class DbfReader {
  static final int BLOCK_BYTES = 32;
  static final byte HEADER_END = 0x0D;

  /** Starts the name of a field that carries on the text of the one before. */
  static final String CONTINUATION = "hepmore";

  private static final int FULL_TEXT_BYTES = 254;

  /** A field of an unknown type has the column −1. */
  private record Field(String name, char type, int width, int column) {}

  private final ByteBuffer file;
  private final LayerBuilder layer;
  private final DbfText text;
  private final List<Field> fields = new ArrayList<>();
  private final int rowBytes;
  private int columns;
  private long rowsLeft;

  DbfReader(ByteBuffer file, String cpg, LayerBuilder layer) {
    this.file = file;
    this.layer = layer;
    if (file.remaining() < BLOCK_BYTES) {
      throw ByteBuffers.damaged(
          layer.location(), Notice.of("dbf_without_header", "its .dbf has no header"));
    }
    rowsLeft = Integer.toUnsignedLong(file.getInt(4));
    int headerBytes = file.getChar(8);
    rowBytes = file.getChar(10);
    if (headerBytes + rowsLeft * rowBytes > file.limit()) {
      throw ByteBuffers.damaged(
          layer.location(),
          Notice.of("dbf_too_short", "its .dbf is too short for {rows} rows", rowsLeft));
    }
    Limit.ROWS.check(rowsLeft, layer.name());
    text = new DbfText(cpg, Byte.toUnsignedInt(file.get(29)), layer);
    ByteBuffer header = ByteBuffers.take(file, headerBytes).position(BLOCK_BYTES);
    while (header.remaining() >= BLOCK_BYTES && header.get(header.position()) != HEADER_END) {
      declare(ByteBuffers.take(header, BLOCK_BYTES));
    }
    if (1 + fields.stream().mapToInt(Field::width).sum() != rowBytes) {
      throw ByteBuffers.damaged(
          layer.location(),
          Notice.of("dbf_columns_misfit", "the columns of its .dbf do not add up to a row"));
    }
  }

  boolean hasNext() {
    return rowsLeft > 0;
  }

  /** Passes over the next row if it is marked as deleted. */
  boolean skipDeleted() {
    boolean deleted = file.get(file.position()) == '*';
    if (deleted) {
      ByteBuffers.take(file, rowBytes);
      rowsLeft--;
    }
    return deleted;
  }

  @Nullable Object[] next() {
    ByteBuffer row = ByteBuffers.take(file, rowBytes).position(1);
    rowsLeft--;
    @Nullable Object[] cells = new @Nullable Object[columns];
    for (int index = 0; index < fields.size(); index++) {
      Field field = fields.get(index);
      ByteBuffer bytes = ByteBuffers.take(row, field.width);
      String cell = field.column < 0 ? "" : text.decode(bytes);
      if (cell.isEmpty()) {
        continue;
      }
      Object start = cells[field.column];
      cells[field.column] = start == null ? value(field, cell) : start + cell;
      boolean goesOn = index + 1 < fields.size() && fields.get(index + 1).column == field.column;
      if (field.width == FULL_TEXT_BYTES && bytes.get(field.width - 1) > ' ' && !goesOn) {
        layer.notice(
            "dbf_text_full",
            "text fills the column {column}, so it may have been cut short when it was saved.",
            field.name);
      }
    }
    return cells;
  }

  private void declare(ByteBuffer block) {
    String name = text.decode(block.slice(0, 11));
    char type = (char) block.get(11);
    int width = Byte.toUnsignedInt(block.get(16));
    Field last = fields.isEmpty() ? null : fields.get(fields.size() - 1);
    int column = -1;
    if (type == 'C' && last != null && last.type == 'C' && name.matches(CONTINUATION + "\\d+")) {
      column = last.column;
    } else if ("CDLNF".indexOf(type) >= 0) {
      Class<?> numbers = block.get(17) == 0 ? Long.class : Double.class;
      layer.column(
          name, type == 'L' ? Boolean.class : type == 'C' || type == 'D' ? String.class : numbers);
      column = columns++;
    } else {
      layer.notice(
          "dbf_column_skipped", "the column {column} is a memo or binary, and is not read.", name);
    }
    fields.add(new Field(name, type, width, column));
  }

  private @Nullable Object value(Field field, String padded) {
    String cell = padded.strip();
    return switch (field.type) {
      case 'C' -> padded;
      case 'D' ->
          cell.matches("0*") ? null : cell.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      case 'L' -> cell.equals("?") ? null : (Object) cell.matches("[TtYy]");
      default -> cell.startsWith("*") ? null : number(cell);
    };
  }

  /** What is not a number stays text, for the engine to read or refuse if it needs the column. */
  private static Object number(String cell) {
    try {
      BigDecimal number = new BigDecimal(cell);
      if (number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE) {
        return number.longValue();
      }
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      return cell;
    }
  }
}
