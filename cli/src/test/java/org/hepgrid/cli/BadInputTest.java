package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private static final String STATIONS = "line,station,eggs\n80,80,1\n90,60,2\n";
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hepp x|no command 'hepp'",
        "hep|DATA",
        "hep x --weight equal|--weights",
        "hep x --weights nearest|voronoi",
        "hep x --fit|--fit",
        "hep x --temperature warm|--temperature takes a number",
        "hep x --out x.doc|must end in .csv",
        "hep x --out absent/x.csv|no folder absent",
        "hep absent.csv|absent.csv: there is no such file",
        "frame --shoreline coast|bundled, none or a file",
        "frame extra|extra"
      })
  void explainsBadUsage(String line, String message) {
    Outcome.of((Object[]) line.split(" ", -1)).assertRefused(message);
  }

  @Test
  void namesAMissingColumn() throws IOException {
    Outcome.of("index", file("s.csv", STATIONS), "--value", "depth")
        .assertRefused("s.csv", "no column depth", "line, station, eggs");
  }

  @Test
  void namesAWordWhereANumberBelongsAndKeepsTheOldOutput() throws IOException {
    Path out = file("out.csv", "old");
    Outcome.of("areas", file("s.csv", STATIONS + "90,sixty,3\n"), "--out", out)
        .assertRefused("s.csv, line 4, column station", "sixty");
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("s.csv", "out.csv");
  }

  @Test
  void namesAnInvalidFrameAndWritesNothing() throws IOException {
    Path bowTie = file("bow.wkt", "POLYGON ((-122 32, -118 34, -118 32, -122 34, -122 32))");
    Outcome.of("frame", "--frame", bowTie, "--out", folder.resolve("f.geojson"))
        .assertRefused("bow.wkt", "ntersect");
    assertThat(folder.toFile().list()).containsExactly("bow.wkt");
  }

  @Test
  void saysWhenNoSurveyIsLeft() {
    Path nets = folder.resolve("nets.csv");
    Outcome.of("simulate", "--years", 1, "--out", nets).succeeded();
    Outcome.of("hep", nets, "--months", "summer=7").assertRefused("No survey");
  }

  @Test
  void showsWhatTheReaderSkippedBesideAnError() throws IOException {
    file("s.csv", STATIONS);
    file("eggs.ods", "");
    Outcome.of("index", folder, "--value", "depth").assertRefused("eggs.ods");
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path stations = file("s.csv", STATIONS);
    Path link =
        Files.createSymbolicLink(
            Files.createDirectory(folder.resolve("other")).resolve("link.csv"), stations);
    Outcome.of("areas", stations, "--out", stations).assertRefused("overwrite an input");
    Outcome.of("areas", stations, "--out", link).assertRefused("overwrite an input");
    Outcome.of("areas", folder, "--out", stations).assertRefused("overwrite an input");
    Path frame = file("f.geojson", "{}");
    Outcome.of("frame", "--frame", frame, "--out", frame).assertRefused("overwrite an input");
    assertThat(stations).hasContent(STATIONS);
    assertThat(frame).hasContent("{}");
  }
}
