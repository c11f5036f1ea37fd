package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One --layer and one --sheet serve all the files of a run. */
class SheetsAndLayersTest {
  private static final String SERIES = "year,p0\n2001,10\n2002,20";
  private static final String ADULTS =
      "female_fraction,spawning_fraction,batch_fecundity,female_weight_g\n0.5,0.1,8000,16";

  @TempDir Path folder;
  private Path points;
  private Path layers;

  /** Our own output has the layers cells, stations and frame. */
  @BeforeEach
  void writeLayers() throws IOException {
    points = Files.writeString(folder.resolve("p.csv"), "lon,lat\n-121,33\n-120,32\n");
    layers = folder.resolve("a.gpkg");
    Outcome.of("areas", points, "--out", layers).succeeded();
  }

  @Test
  void theFrameIsItsNamesakeWhileTheDataAreNamed() {
    assertThat(
            Outcome.of("areas", layers, "--layer", "stations", "--frame", layers).succeeded().out())
        .isEqualTo(Outcome.of("areas", layers, "--frame", layers).succeeded().out());
  }

  @Test
  void aNamedLayerOfPolygonsServesAnOption() throws SQLException {
    Path other = copyWith("b.gpkg", "DELETE FROM cells WHERE fid = 2");
    double cellKm2 = Outcome.of("areas", points).table().number(0, "area_km2");
    assertThat(
            Outcome.of("frame", "--frame", other, "--layer", "cells").table().number(0, "area_km2"))
        .isCloseTo(cellKm2, withinPercentage(0.1));
    // The data's file lacks that name, and gives its usual layer.
    Path data = copyWith("c.gpkg", "DELETE FROM gpkg_contents WHERE table_name = 'cells'");
    assertThat(Outcome.of("areas", data, "--frame", other, "--layer", "cells").succeeded().err())
        .contains("stations is read");
  }

  @Test
  void anOptionTakesTheOnlyLayerThatFitsAndDoesNotGuessAmongTwo() throws SQLException {
    Path one = copyWith("b.gpkg", "DELETE FROM gpkg_contents WHERE table_name = 'frame'");
    Outcome.of("areas", one, "--layer", "stations", "--weights", "strata", "--strata", one)
        .succeeded();
    Outcome.of("areas", layers, "--layer", "stations", "--weights", "strata", "--strata", layers)
        .assertRefused("several layers");
  }

  @Test
  void aNameThatNothingReadsIsRefused() {
    Outcome.of("areas", layers, "--layer", "stations,typo")
        .assertRefused("no layer 'typo'", "'cells'");
    Outcome.of("areas", layers, "--layer", "stations,typo", "--frame", layers)
        .assertRefused("no layer 'typo'");
    Outcome.of("areas", points, "--layer", "stations", "--frame", layers)
        .assertRefused("--layer names 'stations'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"adults", "Fish"})
  void oneWorkbookServesForDataAndAnOption(String sheet) throws IOException {
    Path book = book("b.xlsx", "hep", SERIES, "other", "a,b\n1,2", sheet, ADULTS);
    Path series = Files.writeString(folder.resolve("s.csv"), SERIES);
    Path adults = Files.writeString(folder.resolve("f.csv"), ADULTS);
    assertThat(Outcome.of("biomass", book, "--sheet", "hep", "--adults", book).succeeded().out())
        .isEqualTo(Outcome.of("biomass", series, "--adults", adults).succeeded().out());
  }

  @Test
  void eachWorkbookMayHoldSomeOfTheSheets() throws IOException {
    Path first = book("1.xlsx", "hep", SERIES, "x", "a\n1");
    Path second = book("2.xlsx", "old", ADULTS.replace("8000", "1"), "new", ADULTS);
    // By hand: 10 eggs per 10 m2 over 200,500 km2, at 0.5 × 0.1 × 8000 / 16 = 25 eggs per gram.
    assertThat(
            Outcome.of("biomass", first, "--adults", second, "--sheet", "hep,new")
                .table()
                .number(0, "ssb_t"))
        .isCloseTo(8020, within(1e-6));
    Outcome.of("biomass", first, "--adults", second, "--sheet", "hep,new,typo")
        .assertRefused("No file has a sheet 'typo'");
    Outcome.of("convert", first, "--sheet", "hep,typo").assertRefused("no sheet 'typo'");
  }

  @Test
  void anOptionThatNoInputCanHeedSaysSo() throws IOException {
    assertIdle("--layer", "areas", points, "--layer", "x");
    assertIdle("--sheet", "areas", layers, "--sheet", "x");
    assertIdle("--encoding", "areas", layers, "--encoding", "1251");
    assertIdle("--decimal", "areas", layers, "--decimal", "comma");
    assertIdle("--layer", "frame", "--layer", "x");
    assertIdle("--sheet", "frame", "--frame", layers, "--sheet", "x");
    Path book = book("b.xlsx", "only", "lon,lat\n-121,33");
    assertIdle("--encoding", "convert", book, "--encoding", "1251");
    assertThat(Outcome.of("convert", book, "--decimal", "comma").succeeded().err())
        .doesNotContain("no effect");
    assertThat(
            Outcome.of("areas", points, "--frame", layers, "--layer", "frame", "--encoding", "1251")
                .succeeded()
                .err())
        .doesNotContain("no effect");
  }

  private static void assertIdle(String flag, Object... words) {
    assertThat(Outcome.of(words).succeeded().err()).containsOnlyOnce(flag + " has no effect");
  }

  private Path copyWith(String name, String sql) throws SQLException {
    Path file = folder.resolve(name);
    Outcome.of("areas", points, "--out", file).succeeded();
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
    return file;
  }

  /** Takes each sheet's name and then its CSV. */
  private Path book(String name, String... sheets) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", null)) {
      for (int k = 0; k < sheets.length; k += 2) {
        Worksheet sheet = book.newWorksheet(sheets[k]);
        List<String> rows = sheets[k + 1].lines().toList();
        for (int row = 0; row < rows.size(); row++) {
          String[] cells = rows.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    return file;
  }
}
