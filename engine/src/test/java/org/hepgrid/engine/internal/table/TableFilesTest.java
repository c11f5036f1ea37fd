package org.hepgrid.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hepgrid.engine.internal.table.Texts.assertRefused;
import static org.hepgrid.engine.internal.table.Texts.csv;
import static org.hepgrid.engine.internal.table.Texts.parse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFilesTest {
  private static final String TEXT = "site,n\nBahía,1\n";
  @TempDir Path folder;

  private static Table withFailingGeometry() {
    return new TableBuilder("made")
        .columns(Long.class, "n")
        .row(List.of(1))
        .geometries(
            null,
            row -> {
              throw new IllegalStateException("asked for a geometry");
            })
        .build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void decodesEachEncoding(String encoding) throws IOException {
    Table table =
        Tables.read(Files.writeString(folder.resolve("a.CSV"), TEXT, Charset.forName(encoding)))
            .get(0);
    assertThat(csv(table)).isEqualTo(TEXT);
    assertThat(String.join("", table.notices()).contains("line 2 is not UTF-8"))
        .isEqualTo(encoding.startsWith("windows"));
  }

  @Test
  void refusesBinaryFiles() throws IOException {
    byte[] noise = new byte[2000];
    new Random(5).nextBytes(noise);
    Path file = Files.write(folder.resolve("a.csv"), noise);
    assertRefused(() -> Tables.read(file), "a.csv", "binary");
    Files.write(file, new byte[] {'P', 'K', 3, 4});
    assertRefused(() -> Tables.read(file), "workbook");
  }

  @Test
  void readsAFoldersDataFilesInOrderAndNamesTheRest() throws IOException {
    assertRefused(() -> Tables.read(folder), "holds no data files");
    for (String name : List.of("b.csv", "a.tsv", ".hidden.csv", "c.xlsx")) {
      Files.writeString(folder.resolve(name), TEXT);
    }
    List<Table> tables = Tables.read(folder);
    assertThat(tables)
        .extracting(Table::name)
        .containsExactly(folder.resolve("a.tsv").toString(), folder.resolve("b.csv").toString());
    assertThat(tables.get(0).notices())
        .singleElement()
        .asString()
        .contains("c.xlsx")
        .doesNotContain("hidden");
    assertThat(Tables.read(folder, folder.resolve("b.csv"))).hasSize(2);
    Files.writeString(folder.resolve("b.csv"), "");
    assertRefused(() -> Tables.read(folder), "b.csv: the file is empty");
    assertRefused(() -> Tables.read(folder.resolve("absent.csv")), "absent.csv", "no such file");
  }

  @Test
  void writesCsvWithoutAskingForGeometries() throws IOException {
    Tables.write(withFailingGeometry(), folder.resolve("out.csv"));
    assertThat(Files.readString(folder.resolve("out.csv"))).isEqualTo("n\n1\n");
  }

  @Test
  void keepsTheOldFileWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("out.geojson"), "old");
    assertThatThrownBy(() -> Tables.write(withFailingGeometry(), file))
        .hasMessage("asked for a geometry");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.geojson");
  }

  @Test
  void refusesAnUnknownFormatOrPlace() {
    assertRefused(() -> Tables.write(parse(TEXT), folder.resolve("out.doc")), ".csv, .geojson");
    assertRefused(() -> Tables.checkWritable(folder.resolve("absent/out.csv")), "no folder");
    assertThat(folder).isEmptyDirectory();
  }

  /** The counts are the files' lines less their headers, and less the download's row of units. */
  @Test
  void readsEveryRowOfCalcofisFiles() {
    Path calcofi = Shared.folder().resolve("calcofi");
    List<Table> tables =
        Tables.read(
            calcofi.resolve("anchovy"),
            calcofi.resolve("samples/erdCalCOFIlrvcnt_3af5_0846_d8d8.csv"));
    assertThat(tables).extracting(Table::size).containsExactly(16_112, 3_224, 61_220, 79_119, 215);
    assertThat(tables).flatExtracting(Table::notices).isEmpty();
  }
}
