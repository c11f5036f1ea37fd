package org.hepgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Programs;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * CalCOFI's four whole tables give the same estimates, to the last digit, however they are saved.
 */
class SavedAgainTest {
  private static final String TIME = "(\\d{4})-(\\d\\d)-(\\d\\d)[T ](\\d\\d:\\d\\d:\\d\\d)Z?";
  private static String expected;

  @TempDir private Path folder;

  private interface Saver {
    void save(Path original, String stem) throws IOException;
  }

  private void assertSame(Saver saver, String... flags) throws IOException {
    Path originals = Shared.folder().resolve("calcofi/anchovy");
    if (expected == null) {
      expected = Outcome.of("hep", originals).succeeded().out();
      assertThat(expected.lines()).hasSizeGreaterThan(40);
    }
    for (String kind : List.of("tows", "stns", "eggcnt", "lrvcnt")) {
      saver.save(originals.resolve("erdCalCOFI" + kind + ".csv"), kind);
    }
    List<Object> words = new ArrayList<>(List.of("hep", folder));
    words.addAll(List.of(flags));
    assertThat(Outcome.of(words.toArray()).succeeded().out()).isEqualTo(expected);
  }

  private static String text(
      Path original, String separator, UnaryOperator<String> heading, UnaryOperator<String> cell) {
    Table table = Tables.read(original).get(0);
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < table.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (String column : table.columns()) {
        String value = row < 0 ? heading.apply(column) : cell.apply(table.text(row, column));
        cells.add(value.contains(separator) ? '"' + value + '"' : value);
      }
      text.append(String.join(separator, cells)).append("\r\n");
    }
    return text.toString();
  }

  private static String dated(String cell, String spelling) {
    return cell.contains(":") ? cell.replaceAll(TIME, spelling) : cell;
  }

  @Test
  void byAGermanExcelWithItsOwnNames() throws IOException {
    assertSame(
        (original, stem) ->
            Files.writeString(
                folder.resolve(stem + ".csv"),
                "sep=;\r\nFänge der Sardelle\r\n\r\n"
                    + text(
                        original,
                        ";",
                        name -> name.replace("cruise", "Reise").replace("longitude", "Länge"),
                        cell -> dated(cell.replace('.', ','), "$3.$2.$1 $4")),
                Charset.forName("windows-1252")),
        "--column",
        "cruise=Reise,longitude=Länge");
  }

  @Test
  void asUnicodeTextWithAmericanDatesPaddingAndNa() throws IOException {
    assertSame(
        (original, stem) ->
            Files.writeString(
                folder.resolve(stem + ".txt"),
                text(
                    original,
                    "\t",
                    name -> name.toUpperCase(Locale.ROOT).replace('_', ' '),
                    cell -> cell.isEmpty() ? "NA" : " " + dated(cell, "$2/$3/$1 $4") + " "),
                UTF_16));
  }

  @Test
  void asGzippedCsvpWithAByteOrderMark() throws IOException {
    assertSame(
        (original, stem) -> {
          String text =
              text(original, ",", name -> name.equals("time") ? "time (UTC)" : name, cell -> cell);
          try (OutputStream out =
              new GZIPOutputStream(Files.newOutputStream(folder.resolve(stem + ".csvp.gz")))) {
            out.write(("\uFEFF" + text).getBytes(UTF_8));
          }
        });
  }

  @Test
  void asWorkbooksThatGdalWrote() throws IOException {
    assertSame(
        (original, stem) ->
            Programs.run(
                "ogr2ogr",
                "-oo",
                "AUTODETECT_TYPE=YES",
                "-oo",
                "AUTODETECT_SIZE_LIMIT=0",
                folder.resolve(stem + ".xlsx").toString(),
                original.toString()));
  }
}
