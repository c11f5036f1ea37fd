package org.hepgrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Limit;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random tables come back as they were written, and damaged files give a message. */
class TableRoundTripTest {
  private static final String[] PIECES = {
    "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "\n", "|", "<&>", "ñ", "鰯", "🐟", "_x0041_", "1",
    "a b", "SUM(A1)"
  };

  @TempDir private Path folder;

  private static Table random(Random random) {
    TableBuilder table =
        new TableBuilder("t")
            .columns(Long.class, "count")
            .columns(Double.class, "size")
            .columns(String.class, "=note")
            .columns(Boolean.class, "seen");
    for (int rows = 1 + random.nextInt(12); rows > 0; rows--) {
      StringBuilder note = new StringBuilder("='@x".substring(random.nextInt(4)));
      random.ints(random.nextInt(6), 0, PIECES.length).forEach(k -> note.append(PIECES[k]));
      double size = Double.parseDouble(random.nextInt() + "e" + random.nextInt(-30, 30));
      table.row(
          Arrays.asList(
              random.nextInt(),
              random.nextInt(5) == 0 ? null : size,
              note + "z",
              random.nextBoolean()));
    }
    return table.build();
  }

  private static List<Object> content(Table table) {
    Table typed = Tables.typed(table);
    List<Object> cells = new ArrayList<>(typed.columns());
    for (int row = 0; row < typed.size(); row++) {
      for (int column = 0; column < typed.columns().size(); column++) {
        Object value = typed.value(row, column);
        cells.add(value instanceof Number number ? number.doubleValue() : String.valueOf(value));
      }
    }
    return cells;
  }

  private Path written(Table table, String extension) throws IOException {
    Path file = folder.resolve("t." + extension.replace(".gz", ""));
    Tables.write(table, file);
    if (!extension.endsWith(".gz")) {
      return file;
    }
    Path packed = folder.resolve("t." + extension);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(file, out);
    }
    return packed;
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "csv.gz", "json", "geojson", "xlsx"})
  void whatIsWrittenIsRead(String extension) throws IOException {
    for (int seed = 0; seed < 150; seed++) {
      Table table = random(new Random(seed));
      assertThat(content(Tables.read(written(table, extension)).get(0)))
          .as("seed " + seed)
          .isEqualTo(content(table));
    }
  }

  @Test
  void csvHoldsNoLiveFormulaAndKeepsNegativeNumbers() {
    TableBuilder table = new TableBuilder("t").columns(String.class, "@a");
    List.of("=1+1", "-1+1", " +A1", "x;=A1", "'=A1", "-117.5", "-1e-3", "-", "o'clock")
        .forEach(text -> table.row(List.of(text)));
    StringWriter csv = new StringWriter();
    Tables.writeCsv(table.build(), csv);
    assertThat(csv.toString().lines())
        .containsExactly(
            "'@a", "'=1+1", "'-1+1", "' +A1", "x;'=A1", "''=A1", "-117.5", "-1e-3", "-", "o'clock");
  }

  /** Plain text has no checksum, so damage to it may pass; it must still never crash. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "csv.gz", "json", "geojson", "xlsx"})
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void damageGivesAMessageOrLeavesTheTableAsItWas(String extension) throws IOException {
    Random random = new Random(1);
    Table table = random(random);
    Path file = written(table, extension);
    byte[] whole = Files.readAllBytes(file);
    boolean hasChecksum = extension.equals("xlsx") || extension.endsWith(".gz");
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 2 == 0 ? random.nextInt(whole.length) : whole.length);
      if (trial % 2 == 1) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Files.write(file, bytes);
      try {
        List<Object> read = content(Tables.read(file).get(0));
        if (hasChecksum) {
          assertThat(read).as("trial " + trial).isEqualTo(content(table));
        }
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(file.toString()).hasMessageNotContaining("Exception");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void textPastALimitIsRefused() {
    String tooLong = "x".repeat(Limit.FIELD_CHARS.most() + 1);
    assertPast(Limit.FIELD_CHARS, "a,b\n1," + tooLong);
    assertPast(Limit.FIELD_CHARS, "a,b\n1,\"" + tooLong.repeat(17));
    assertPast(Limit.FIELD_CHARS, "[{\"a\":\"" + tooLong + "\"}]");
    assertPast(Limit.ROWS, "a\n" + "1\n".repeat(Limit.ROWS.most() + 1));
    assertPast(Limit.COLUMNS, "a,".repeat(Limit.COLUMNS.most()) + "a\n");
    assertPast(Limit.NESTING, "{\"coordinates\":" + "[".repeat(40));
    assertPast(Limit.NESTING, "POLYGON " + "(".repeat(40));
  }

  private static void assertPast(Limit limit, String text) {
    assertThatThrownBy(() -> Tables.parse("t", text))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith(limit.exceeded("").getMessage());
  }
}
