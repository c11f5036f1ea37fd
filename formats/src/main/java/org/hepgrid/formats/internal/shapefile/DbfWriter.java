package org.hepgrid.formats.internal.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.formats.internal.layer.ByteBuffers;
import org.hepgrid.formats.internal.layer.NameFitter;
import org.hepgrid.notice.Notice;
import org.jspecify.annotations.Nullable;

/** Writes a dBASE III table in UTF-8. Text that is too long for a field goes on in further ones. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole, so starts at 0.
final class DbfWriter {
  private static final int NAME_BYTES = 10;
  private static final int MOST_FIELDS = 255;

  /** One short of the most, since a full field is the sign of text that was cut. */
  private static final int TEXT_BYTES = 253;

  /** Room for any double with all its digits. */
  private static final int REAL_BYTES = 24;

  private record Field(String name, Class<?> type, int width, List<String> cells) {}

  private DbfWriter() {}

  static byte[] write(Table table, Consumer<Notice> notices) {
    List<Field> fields = fields(table, notices);
    int headerBytes = DbfReader.BLOCK_BYTES * (fields.size() + 1) + 1;
    int rowBytes = 1 + fields.stream().mapToInt(Field::width).sum();
    long fileBytes = headerBytes + (long) rowBytes * table.size() + 1;
    if (fields.size() > MOST_FIELDS || fileBytes > Limit.FILE_BYTES.most()) {
      throw tooLarge();
    }
    ByteBuffer file = ByteBuffers.allocate((int) fileBytes);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    file.put((byte) 3).put((byte) (today.getYear() - 1900));
    file.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    file.putInt(table.size()).putShort((short) headerBytes).putShort((short) rowBytes);
    file.position(DbfReader.BLOCK_BYTES);
    for (Field field : fields) {
      char type = field.type == String.class ? 'C' : field.type == Boolean.class ? 'L' : 'N';
      ByteBuffers.take(file, DbfReader.BLOCK_BYTES)
          .put(field.name.getBytes(UTF_8))
          .put(11, (byte) type)
          .put(16, (byte) field.width)
          .put(17, (byte) (field.type == Double.class ? 15 : 0));
    }
    file.put(DbfReader.HEADER_END);
    Arrays.fill(file.array(), headerBytes, file.limit(), (byte) ' ');
    for (int row = 0; row < table.size(); row++) {
      file.put((byte) ' ');
      for (Field field : fields) {
        byte[] cell = field.cells.get(row).getBytes(UTF_8);
        int indent = field.type == String.class ? 0 : field.width - cell.length;
        ByteBuffers.take(file, field.width).put(indent, cell);
      }
    }
    return file.put((byte) 0x1A).array();
  }

  private static List<Field> fields(Table table, Consumer<Notice> notices) {
    List<String> names = NameFitter.fit(table.columns(), NAME_BYTES, notices);
    List<Field> fields = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (name.matches(DbfReader.CONTINUATION + "\\d+")) {
        throw new InputException(
            "dbf_name_reserved", "In a shapefile the name {name} is reserved. Rename it.", name);
      }
      List<String> rest = new ArrayList<>();
      for (int row = 0; row < table.size(); row++) {
        rest.add(written(table.value(row, column)));
      }
      fields.add(cutOff(name, table.type(column), rest));
      List<String> further = new ArrayList<>();
      while (!rest.stream().allMatch(String::isEmpty)) {
        if (fields.size() >= MOST_FIELDS) {
          throw tooLarge();
        }
        further.add(DbfReader.CONTINUATION + fields.size());
        fields.add(cutOff(further.get(further.size() - 1), String.class, rest));
      }
      if (!further.isEmpty()) {
        notices.accept(
            Notice.of(
                "dbf_text_continued",
                "The text of {column} is too long for a shapefile's column, and goes on in {others}. Hepgrid joins them again.",
                name,
                String.join(", ", further)));
      }
    }
    if (fields.isEmpty()) {
      // Some programs do not open a table without a field.
      List<String> numbers = new ArrayList<>();
      IntStream.rangeClosed(1, table.size()).forEach(row -> numbers.add(Integer.toString(row)));
      fields.add(cutOff("fid", Long.class, numbers));
    }
    return fields;
  }

  /** Moves as much of each text as fits into a new field. */
  private static Field cutOff(String name, Class<?> type, List<String> texts) {
    List<String> cells = new ArrayList<>();
    int width = type == Double.class ? REAL_BYTES : type == Long.class ? 9 : 1;
    for (int row = 0; row < texts.size(); row++) {
      String cell = NameFitter.cut(texts.get(row), TEXT_BYTES);
      cells.add(cell);
      texts.set(row, texts.get(row).substring(cell.length()));
      width = Math.max(width, cell.getBytes(UTF_8).length);
    }
    return new Field(name, type, width, cells);
  }

  private static String written(@Nullable Object cell) {
    if (cell instanceof Boolean truth) {
      return truth ? "T" : "F";
    }
    if (cell instanceof Double number && Double.isFinite(number)) {
      String plain = BigDecimal.valueOf(number).toPlainString();
      return plain.length() <= REAL_BYTES ? plain : number.toString();
    }
    return cell == null ? "" : cell.toString().replace('\0', ' ').stripTrailing();
  }

  private static InputException tooLarge() {
    return new InputException(
        "dbf_too_large",
        "The result has more columns or text than a shapefile holds. Write .gpkg instead.");
  }
}
