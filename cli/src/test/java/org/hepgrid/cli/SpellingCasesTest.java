package org.hepgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Five made-up stations, spelt in many ways. Their mean and area are from shapely. */
class SpellingCasesTest {
  private static final Path CASES = Path.of("src/test/resources/spelling");
  private static final String HEADER = "name,longitude,latitude,cpue\n";
  private static final String ROWS =
      "S1,-122.5,31.5,10\nS2,-121.2,32.6,40\nS3,-120.4,31.3,25\nS4,-122.2,32.8,5\nS5,-121.4,31.8,120\n";
  private static final String CLEAN = HEADER + ROWS;

  @TempDir private Path folder;

  private static Outcome index(Path file) {
    return Outcome.of("index", file, "--value", "cpue", "--frame", CASES.resolve("frame.geojson"));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  private static Outcome assertClean(Path file) {
    Outcome outcome = index(file);
    Table table = outcome.table();
    assertThat(table.number(0, "mean")).isCloseTo(41.7359, within(1e-4));
    assertThat(table.number(0, "area_km2")).isCloseTo(62_865.06, within(62_865.06 * 1e-4));
    return outcome;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clean.csv", "comment-60-lines.csv", "comment-block.tab", "comment-with-commas.csv",
        "epsg-4979.geojson", "erddap.json", "minutes-in-columns.csv", "minutes-in-text.csv",
        "no-styles.xlsx", "r-backslashes.csv", "r-row-names.txt", "r-spaces.txt",
        "web-mercator.shp", "west-in-column.csv", "west-in-header.csv", "west-in-units.csv"
      })
  void aCaseReadsAsTheCleanFile(String name) {
    assertClean(CASES.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({
    "row-commented-out.csv,commented out,line 7",
    "row-of-totals.csv,a total or an average,line 7",
    "row-of-averages.xlsx,a total or an average,row 7"
  })
  void aRowThatIsNoStationIsLeftOutAndCounted(String name, String reason, String place) {
    assertThat(assertClean(CASES.resolve(name)).err())
        .contains("6 rows read", "5 used", "1 left out: " + reason, place);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minutes-in-columns.csv",
        "minutes-in-text.csv",
        "west-in-column.csv",
        "west-in-header.csv",
        "west-in-units.csv"
      })
  void aHullLiesWhereThatOfTheCleanFileDoes(String name) {
    Table clean = hull("clean.csv");
    Table spelt = hull(name);
    for (String column : List.of("mean", "area_km2")) {
      assertThat(spelt.number(0, column)).isCloseTo(clean.number(0, column), within(1e-3));
    }
  }

  private static Table hull(String name) {
    return Outcome.of("index", CASES.resolve(name), "--value", "cpue", "--hull", 20).table();
  }

  @Test
  void refusesWithTheTrueCause() {
    index(CASES.resolve("refuse-ddmm.csv"))
        .assertRefused("line 2", "degrees and minutes run together", "longitude (ddmm)");
    index(CASES.resolve("refuse-position-999.csv"))
        .assertRefused("line 7", "-999 is a code for no position");
  }

  @Test
  void stagedEggsMayHaveOtherNames() {
    // The file is 100 exp(-0.5 age), to two decimals.
    Path file = CASES.resolve("staged-other-names.csv");
    Outcome.of("staged", file).assertRefused("--column age_days=NAME");
    Table fit =
        Outcome.of("staged", file, "--column", "age_days=age,daily_production=prod").table();
    assertThat(fit.number(0, "p0")).isCloseTo(100, within(0.01));
    assertThat(fit.number(0, "alpha")).isCloseTo(0.5, within(1e-4));
  }

  static Stream<String> notesAndDialects() {
    return Stream.of(
        "% a, b, c, d\n".repeat(70_000) + CLEAN,
        "// one; two\n! three\n-- four\n; five\n* six\n" + CLEAN,
        "\"# a, b\",,,\n,,,\n# 5\" net\n" + CLEAN,
        "<!-- a\nb, c, d, e\n-->\n" + CLEAN,
        "Vessel, gear, and so on, unmarked\n".repeat(300) + CLEAN,
        "/begin_header\n" + "/key=a,b\n".repeat(80) + "/end_header\n" + CLEAN.replace(',', '\t'),
        "# made by savetxt\n# " + CLEAN,
        "# a note\n# " + CLEAN.replace(',', ' '),
        CLEAN.replace("name", "#"),
        CLEAN.replace("S", "#"),
        CLEAN.replace("S1", "#N/A"),
        CLEAN.replace("S5", "Max").replace("S2", "Summit"),
        CLEAN.replace("S5", "Baie de Somme").replace("S2", "Mean Point").replace("S1", "Soma"),
        CLEAN.replace(",", "    "),
        "A title of a few words\n" + CLEAN.replace(',', ' '),
        HEADER.replace(',', '\t') + ROWS.replaceAll("S(\\d)", "$1,S$1").replace(',', '\t'),
        HEADER.replace("name", "\"name\"") + ROWS.replaceAll("S(\\d)", "\"r$1\",\"5\\\\\"\""),
        HEADER.replace("name", "time").replace(',', ' ')
            + ROWS.replaceAll("S(\\d)", "2019-04-03 0$1:00:00").replace(',', ' '),
        CLEAN.replace("S1", "\"C:\\\""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void notesAndDialects(String text) throws IOException {
    assertThat(assertClean(file(text)).err()).contains("5 rows read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TOTAL:,,,200",
        "Grand total (5 stations),NA,NA,200",
        ",,Sum,200",
        "Total,200",
        ",,,200",
        "Kopā,,,200",
        "合計,,,200",
        "Mean,-121.54,32,40",
        "Mittelwert,-121.5,32.0,40",
        "Total,-607.7,160,200",
        ",-121.54,32,40",
        "Max,-120.4,32.8,120",
        "n,,,5",
        "// S6,-120.5,32.5,900",
        "%S6,-120.5,32.5,900",
        "# end of data",
        "* estimated,,,",
        "/* S6,-120.5,32.5,900 */"
      })
  void otherClosingRows(String row) throws IOException {
    assertThat(assertClean(file(CLEAN + row + "\n")).err()).contains("6 rows read", "1 left out");
  }

  @Test
  void suchRowsMayStandAnywhere() throws IOException {
    String text =
        HEADER
            + "# first leg\nTotal,,,200\n"
            + ROWS.replace("S3", "Subtotal,,,50\nLeg 1 mean,-121.85,32.05,25\n#S9,-121,32,7\nS3")
            + "Mean,-121.54,32,40\nSD,0.84,0.66,46.8\n";
    assertThat(assertClean(file(text)).err())
        .contains("12 rows read", "2 left out: commented out", "5 left out: a total");
  }

  @Test
  void aTotalThatEachTowHasIsData() throws IOException {
    Path file = file("stage,lon,lat\n1,-121,32\ntotal,-121,32\n1,-122,32\ntotal,-122,32\n");
    assertThat(Outcome.of("convert", file).table().size()).isEqualTo(4);
  }

  /** Each form is filled with degrees, whole minutes, seconds, minutes, and decimal degrees. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "lon,lat|%1$d°%2$d'%3$d\"W,%1$d°%2$d'%3$d\"S",
        "lon,lat|%1$dº %2$d′ %3$d″ W,%1$dº %2$d′ %3$d″ S",
        "lon,lat|W %1$d %4$.1f,S%1$d %4$.1f",
        "lon,lat|-%1$d:%2$d:%3$d,-%1$d-%2$d-%3$d",
        "lon,lat|%1$dd%2$dm%3$dsW,-%1$dd%2$dm%3$ds",
        "lon,lat|%1$dW%4$.1f,%1$d deg %4$.1f min south",
        "lon,lat|%5$fw,%5$f° S",
        "lon,lat|-%5$f°,-%5$f S",
        "Lon_W,Lat_S|%5$f,%5$f",
        "West longitude,LatitudeSouth|%5$f,%5$f",
        "Longitude [deg W],Latitude (degrees_south)|-%5$f,%5$f",
        "Longitude (negative west),Latitude (N+ S-)|-%5$f,-%5$f",
        "lon,lat/°W,°S|%5$f,%5$f",
        "lon,E/W,lat,N/S|%5$f,west,%5$f,s",
        "lon,lat,hemisphere|%5$f,%5$f,SW",
        "lon,a,lat,b|%5$f,W,%5$f,S",
        "lon,component,lat,n|-%5$f,E,-%5$f,1",
        "Lon,Min,Lat,Min.1|-%1$d,%4$.1f,-%1$d,%4$.1f",
        "lon_deg,lon_min,lon_sec,lon_dir,lat_d,lat_m,lat_s,lat_hem|%1$d,%2$d,%3$d,W,%1$d,%2$d,%3$d,S",
        "Lon (deg),Lon (min),Lat (deg),Lat (min)|-%1$d,%4$.1f,-%1$d,-%4$.1f",
        "LONDEG,LONMIN,LATDEG,LATMIN,lon,lat|%1$d,%4$.1f,%1$d,%4$.1f,-%5$f,-%5$f",
        "longitude (ddmm),latitude (DDMM.mm)|-%1$d%4$04.1f,%1$d%4$04.1fS",
        "longitude (ddmmss),latitude (dd.mmss)|-%1$d%2$02d%3$02d,-%1$d.%2$02d%3$02d"
      })
  void otherAngles(String header, String form) throws IOException {

    String row = String.format(Locale.ROOT, form, 40, 7, 30, 7.5, 40.125);
    Path file = file(header.replace("/°", "\n°") + "\n" + row + "\n");
    Outcome.of("areas", file, "--hull", 20, "--out", folder.resolve("t.gpkg")).succeeded();
    Table stations =
        Tables.read(
                List.of(folder.resolve("t.gpkg")),
                Settings.defaults().with(Option.LAYER, "stations"))
            .get(0);
    // By hand: 40° 7' 30" is 40.125°.
    assertThat(stations.geometry(0).getCoordinate().x).isCloseTo(-40.125, within(1e-7));
    assertThat(stations.geometry(0).getCoordinate().y).isCloseTo(-40.125, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "lon,lat/122°75'W,31°30'N|line 2, column lon|below 60",
        "lon,lat/31°30'N,122°30'W|line 2|swapped",
        "lon,lat/122.5 W,31/121.5,32|line 3|does not show its side",
        "lon,EW,lat/122.5,W,31/121.5,,32|line 3, column EW|does not show its side",
        "lon,EW,lat/-122.5,E,31|line 2|contradict",
        "lon,lon_min,lat/-2,30,50/0,30,50|line 3|does not show its side",
        "lon,lon_min,lat/-2,30,50/-3,75,50|line 3|up to 60",
        "lon,lat/-122.5,31/-122,99.99|line 3|code for no position",
        "lon,lat/-122.5,31/9999,9999|line 3|code for no position",
        "lon,lat/-1223000,313000|line 2|(ddmmss)",
        "lon,lat/122.5 O,31|line 2|is not",
        "lon,lat/-122,31/# a/ /* b/-121,32|never closed|*/"
      })
  void otherRefusals(String text, String place, String cause) throws IOException {
    Outcome.of("convert", file(text.replaceAll("/(?!\\*)", "\n"))).assertRefused(place, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:900913",
        "ESRI:102100",
        "EPSG:3785",
        "+proj=webmerc +datum=WGS84",
        "PROJCS[\"Google Maps Global Mercator\",@,UNIT[\"metre\",1]]",
        "PROJCS[\"unnamed\",@,UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"3857\"]]",
        "PROJCS[\"WGS_1984_Web_Mercator\",@,UNIT[\"metre\",1]]",
        "PROJCS[\"unnamed\",@,PARAMETER[\"semi_minor\",6378137],UNIT[\"metre\",1]]"
      })
  void otherSpellingsOfWebMercator(String system) throws IOException {
    for (String end : List.of(".shp", ".shx", ".dbf")) {
      Files.copy(CASES.resolve("web-mercator" + end), folder.resolve("t" + end));
    }
    Path layer = folder.resolve("t.shp");
    if (system.startsWith("PROJCS")) {
      String mercator =
          "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
              + "UNIT[\"degree\",0.0174532925199433]],PROJECTION[\"Mercator_1SP\"]";
      Files.writeString(folder.resolve("t.prj"), system.replace("@", mercator));
      assertClean(layer);
    } else {
      Table table =
          Outcome.of(
                  "index",
                  layer,
                  "--value",
                  "cpue",
                  "--crs",
                  system,
                  "--frame",
                  CASES.resolve("frame.geojson"))
              .table();
      assertThat(table.number(0, "mean")).isCloseTo(41.7359, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:4326+5773", "EPSG:4937", "urn:ogc:def:crs:OGC:1.3:CRS84h"})
  void otherSystemsWithHeights(String system) throws IOException {
    String text = Files.readString(CASES.resolve("epsg-4979.geojson"));
    assertClean(file(text.replace("urn:ogc:def:crs:EPSG::4979", system)));
  }
}
