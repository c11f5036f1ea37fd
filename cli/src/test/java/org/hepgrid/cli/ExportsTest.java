package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.Table;
import org.hepgrid.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportsTest {
  @TempDir Path folder;

  private Path series(String rows) throws IOException {
    return Files.writeString(folder.resolve("hep.csv"), "year,season,p0,se,flags\n" + rows);
  }

  /** As Stock Synthesis reads a block: the numbers before each line's comment. */
  private static List<double[]> observations(Outcome outcome) {
    return outcome
        .succeeded()
        .out()
        .lines()
        .map(line -> line.replaceAll("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** By hand: √ln 1.25 = 0.4723807 and √ln 2 = 0.8325546. */
  @Test
  void writesLogErrorsInOrderOfTimeAndATerminator() throws IOException {
    Outcome outcome =
        Outcome.of("ss3", series("1998,spring,8,8,\n1998,winter,40,20,\n"), "--fleet", 3);
    List<double[]> rows = observations(outcome);
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0))
        .containsExactly(new double[] {1998, 1.5, 3, 40, 0.4723807}, within(1e-7));
    assertThat(rows.get(1))
        .containsExactly(new double[] {1998, 4.5, 3, 8, 0.8325546}, within(1e-7));
    assertThat(rows.get(2)).containsExactly(-9999, 1, 1, 1, 1);
    assertThat(outcome.err()).contains("share one fleet");
  }

  /**
   * By hand: halfway from the start of the first month to the end of the last, where 1 is New Year.
   */
  @ParameterizedTest
  @CsvSource({
    "4,2001,4.5",
    "12,2001,12.5",
    "1-4,2001,3",
    "3-5,2001,4.5",
    "1-12,2001,7",
    "12-1,2001,1",
    "12-2,2001,1.5",
    "11-2,2001,1",
    "10-1,2000,12",
    "7-6,2001,1",
    "6-1,2000,10"
  })
  void datesASurveyAtTheMiddleOfItsSeason(String months, int year, double month)
      throws IOException {
    assertThat(
            observations(
                    Outcome.of(
                        "ss3",
                        series("2001,own,5,1,\n"),
                        "--fleet",
                        2,
                        "--months",
                        "own=" + months))
                .get(0))
        .startsWith(year, month);
  }

  /** By hand: √ln 2 = 0.8325546 and √ln 1.25 = 0.4723807. */
  @Test
  void takesTheCalibratedErrorWhereThereIsOneAndSaysSo() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("new.csv"),
            "year,season,mean,se,flags,se_calibrated,area_km2\n2001,spring,8,4,,8,100\n2002,spring,8,4,,,200\n");
    Outcome outcome = Outcome.of("ss3", file, "--fleet", 2);
    assertThat(observations(outcome).get(0)[4]).isCloseTo(0.8325546, within(1e-7));
    assertThat(observations(outcome).get(1)[4]).isCloseTo(0.4723807, within(1e-7));
    assertThat(outcome.out()).contains("cv from se_calibrated or se:", "units 30");
    assertThat(outcome.err()).contains("no se_calibrated for 2002-spring", "100 to 200 km2");
    Outcome older = Outcome.of("ss3", series("2001,spring,8,4,\n"), "--fleet", 2);
    assertThat(older.out()).contains("cv from se:");
    assertThat(older.err()).contains("no se_calibrated for any survey");
  }

  /** R's sf hands a projection to GDAL, which gdalsrsinfo does too. */
  @Test
  void writesProjectionsThatGdalReadsFromThePlainCell() throws IOException {
    Path points =
        Files.writeString(
            folder.resolve("points.csv"),
            "name,lon,lat,fish\n+proj=1+1,3,56,1\nb,4,57,2\nc,5,56,2\n");
    String stations =
        Outcome.of("sdmtmb", points, "--value", "fish", "--hull", 9).succeeded().out();
    assertThat(stations).contains(",'+proj=1+1,");
    assertThat(Programs.run("gdalsrsinfo", "-o", "proj4", plainCell(stations, "projection")))
        .contains("+proj=laea", "+units=km");
    String plane = plainCell(Outcome.of("frame").succeeded().out(), "measured_in");
    assertThat(Programs.run("gdalsrsinfo", "-o", "proj4", plane))
        .contains("+proj=aea", "+lon_0=-125");
    assertThat(CoordinateSystem.parse(plane)).isEqualTo(CoordinateSystem.californiaCurrentAlbers());
  }

  private static String plainCell(String csv, String column) {
    List<List<String>> rows = csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    return rows.get(1).get(rows.get(0).indexOf(column));
  }

  @Test
  void stopsAtNegativeAlphaUnlessTold() throws IOException {
    Path file =
        series(
            "1998,winter,4,2,\n1998,spring,4,2,no_lengths;negative_alpha\n1999,spring,4,2,negative_alpha\n");
    Outcome.of("ss3", file, "--fleet", 2)
        .assertRefused(
            "1998-spring, 1999-spring", "--negative-alpha keep", "--negative-alpha drop");
    assertThat(observations(Outcome.of("ss3", file, "--fleet", 2, "--negative-alpha", "keep")))
        .hasSize(4);
    Outcome dropped = Outcome.of("ss3", file, "--fleet", 2, "--negative-alpha", "drop");
    assertThat(observations(dropped)).hasSize(2);
    assertThat(dropped.out()).contains("# Left out 1999-spring");
    assertThat(observations(Outcome.of("ss3", file, "--fleet", 2, "--season", "Winter")))
        .hasSize(2);
  }

  @Test
  void namesUnusableRowsAndLabelsSimulatedOnes() throws IOException {
    Path file =
        series(
            "2001,spring,0,0,\n2002,spring,,,\n2003,spring,5,,\n2004,spring,5,0,\n2005,spring,5,1,simulated\n");
    Outcome outcome = Outcome.of("ss3", file, "--fleet", 2);
    assertThat(observations(outcome)).extracting(row -> row[0]).containsExactly(2005.0, -9999.0);
    assertThat(outcome.out()).startsWith("# SIMULATED");
    assertThat(outcome.err()).contains("2001-spring", "2002-spring", "2003-spring", "2004-spring");
  }

  @Test
  void placesEachSeasonAndRefusesWhatTheModelWould() throws IOException {
    Path file = series("2001,late,5,1,\n");
    Outcome.of("ss3", file).assertRefused("--fleet N");
    Outcome.of("ss3", file, "--fleet", 2).assertRefused("--months late=7");
    assertThat(observations(Outcome.of("ss3", file, "--fleet", 2, "--months", "late=11-1")).get(0))
        .startsWith(2000, 12.5);
    Outcome.of("ss3", series("2001,spring,5,1,\n2001,spring,6,1,\n"), "--fleet", 2)
        .assertRefused("line 2 and line 3");
  }

  /** By hand: two stations halve a 40 km by 20 km frame, and a lone one has it all. */
  @Test
  void givesStationsInKilometresWithAreas() throws IOException {
    Path points =
        Files.writeString(
            folder.resolve("points.csv"),
            "year,x,y,fish\n2001,10000,10000,1\n2001,10000,10000,3\n2001,30000,10000,0\n2002,30000,10000,7\n");
    Path frame =
        Files.writeString(
            folder.resolve("frame.wkt"), "POLYGON((0 0,40000 0,40000 20000,0 20000,0 0))");
    Table table =
        Outcome.of("sdmtmb", points, "--value", "fish", "--frame", frame, "--crs", "EPSG:3310")
            .table();
    double[][] expected = {{2001, 10, 10, 2, 400}, {2001, 30, 10, 0, 400}, {2002, 30, 10, 7, 800}};
    assertThat(table.size()).isEqualTo(3);
    for (int row = 0; row < 3; row++) {
      int index = row;
      assertThat(
              List.of("year", "X", "Y", "value", "area_km2").stream()
                  .mapToDouble(column -> table.number(index, column))
                  .toArray())
          .containsExactly(expected[row], within(1e-6));
    }
    assertThat(table.text(0, "projection"))
        .contains("+proj=aea")
        .endsWith("+units=km")
        .doesNotContain("=m ");
  }
}
