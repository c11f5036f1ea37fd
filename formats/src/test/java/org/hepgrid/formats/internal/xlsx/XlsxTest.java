package org.hepgrid.formats.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxTest {
  @TempDir private Path folder;

  private Path book(Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", null)) {
      content.accept(book);
    }
    return file;
  }

  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else {
        sheet.value(row, column, (String) cells[column]);
      }
    }
  }

  private static void edit(Path file, String part, String pattern, String text) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path xml = zip.getPath(part);
      Files.writeString(xml, Files.readString(xml, UTF_8).replaceFirst(pattern, text));
    }
  }

  private static String csv(Path file) {
    StringWriter out = new StringWriter();
    Tables.writeCsv(Tables.read(file).get(0), out);
    return out.toString();
  }

  @Test
  void skipsTitleUnitsAndEmptyRowsAndKeepsStoredNumbersFromDecimalCommas() throws IOException {
    Path file =
        book(
            book -> {
              Worksheet sheet = book.newWorksheet("a");
              row(sheet, 1, "Spring survey");
              row(sheet, 3, "name", "depth", "length");
              row(sheet, 4, "", "m", "mm");
              row(sheet, 5, "007", 1.234, "12,5");
              row(sheet, 8, "B", 2.345, 1.234);
            });
    assertThat(csv(file)).isEqualTo("name,depth,length\n007,1.234,12.5\nB,2.345,1.234\n");
    Table table = Tables.read(file).get(0);
    assertThat(table.locate(1)).isEqualTo("row 9");
    assertThat(String.join(" ", table.notices())).contains("from row 4", "row 5 was taken");
  }

  /** Day 25569 is 1970-01-01, and 2016-02-01 is 16,832 days later. The 1904 system is 1,462 on. */
  @Test
  void readsDatesByTheirFormats() throws IOException {
    String[] formats = {"d/m/yy", "yyyy-mm-dd h:mm", "h:mm AM/PM", "0.0 \"days\"", "[Red]0.00"};
    Path file =
        book(
            book -> {
              Worksheet sheet = book.newWorksheet("a");
              row(sheet, 0, "a", "b", "c", "d", "e");
              row(sheet, 1, 42401, 42401.8333333333, 0.75, 42401, 42401);
              for (int column = 0; column < formats.length; column++) {
                sheet.style(1, column).format(formats[column]).set();
              }
            });
    assertThat(csv(file)).endsWith("\n2016-02-01,2016-02-01T20:00:00,18:00:00,42401,42401\n");
    edit(file, "xl/workbook.xml", "<workbookPr[^>]*>", "<workbookPr date1904=\"1\"/>");
    assertThat(csv(file)).contains("\n2020-02-02,");
  }

  @Test
  void readsSavedValuesOfFormulasAndNeverTakesAnErrorForANumber() throws IOException {
    Path file = book(book -> row(book.newWorksheet("a"), 0, "line", "station", "n", "s", "u"));
    edit(
        file,
        "xl/worksheets/sheet1.xml",
        "</sheetData>",
        "<row r='2'><c r='A2'><f>2*40</f><v>80</v></c><c r='B2'><v>60</v></c>"
            + "<c r='C2' t='e'><f>1/0</f><v>#DIV/0!</v></c><c r='D2' t='str'><f>A1</f><v>line</v></c>"
            + "<c r='E2'><f>1+1</f></c></row></sheetData>");
    assertThat(csv(file)).endsWith("\n80,60,#DIV/0!,line,(a formula with no saved value)\n");
    assertThatThrownBy(
            () ->
                Analysis.INDEX.run(Tables.read(file), Settings.defaults().with(Option.VALUE, "n")))
        .hasMessageContainingAll("row 2, column n", "#DIV/0!");
  }

  @Test
  void asksWhichSheet() throws IOException {
    Path file =
        book(
            book -> {
              book.newWorksheet("Empty");
              row(book.newWorksheet("Tows"), 0, "a");
              row(book.newWorksheet("Eggs"), 0, "b");
            });
    assertThatThrownBy(() -> Tables.read(file))
        .hasMessageContainingAll("'Tows', 'Eggs'", "--sheet");
    assertThat(sheets(file, "eggs")).containsExactly(List.of("b"));
    assertThat(sheets(file, "*")).containsExactly(List.of("a"), List.of("b"));
    assertThatThrownBy(() -> sheets(file, "Larvae")).hasMessageContaining("no sheet 'Larvae'");
  }

  private static List<List<String>> sheets(Path file, String names) {
    return Tables.read(List.of(file), Settings.defaults().with(Option.SHEET, names)).stream()
        .map(Table::columns)
        .toList();
  }

  /** By hand: a header and 1,500 rows, and the 28th column is AB. */
  @Test
  void declaresTheTrueSizeOfEachSheet() throws IOException {
    String header = IntStream.range(0, 28).mapToObj(k -> "é" + k).collect(Collectors.joining(","));
    Table wide = Tables.parse("wide", header + ("\n1" + ",2".repeat(27)).repeat(1500) + "\n");
    Path file = folder.resolve("out.xlsx");
    Tables.write(wide, file);
    assertThat(sheetXml(file, 1)).contains("<dimension ref=\"A1:AB1501\"/>");
    assertThat(Tables.read(file).get(0).columns()).isEqualTo(wide.columns());

    Tables.write(Analysis.FRAME.run(List.of(), Settings.defaults()), file);
    assertThat(sheetXml(file, 1)).contains("<dimension ref=\"A1:D2\"/>");
    String notes = sheetXml(file, 2);
    assertThat(notes)
        .contains("<dimension ref=\"A1:B" + (notes.split("<row ", -1).length - 1) + "\"/>");
    assertThat(folder.toFile().list()).containsExactly("out.xlsx");
  }

  private static String sheetXml(Path file, int sheet) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      return Files.readString(zip.getPath("xl/worksheets/sheet" + sheet + ".xml"));
    }
  }

  @Test
  void gdalReadsTypedCellsAndTheNotes() {
    Table stations = Tables.parse("s", "name,line,station\n=1+1,80,80\nB,90,60\n");
    Path file = folder.resolve("out.xlsx");
    Tables.write(Analysis.AREAS.run(List.of(stations), Settings.defaults()), file);
    assertThat(Programs.run("ogrinfo", "-al", "-oo", "HEADERS=FORCE", file.toString()))
        .contains("name (String) = =1+1", "line (Integer) = 80", "area_km2 (Real)")
        .contains("Hepgrid notes", "= account", "weights: voronoi");
  }
}
