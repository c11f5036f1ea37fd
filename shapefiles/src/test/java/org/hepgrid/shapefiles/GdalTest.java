package org.hepgrid.shapefiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hepgrid.crs.CalcofiGrid;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.LonLat;
import org.hepgrid.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** GDAL opens every bundled shapefile, and sees in it what our readers see. */
class GdalTest {
  private static final Path FOLDER = Path.of("src/main/resources/org/hepgrid/shapefiles");

  static List<Path> shapefiles() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".shp")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shapefiles")
  void opensAsWgs84(Path file) {
    assertThat(Programs.run("ogrinfo", "-ro", "-so", "-al", file.toString()))
        .contains("ESRI Shapefile", "ID[\"EPSG\",4326]")
        .containsPattern("Feature Count: [1-9]");
  }

  @Test
  void readsTheSameShoreline() throws ParseException {
    List<String> theirs =
        Programs.run("ogrinfo", "-ro", "-al", FOLDER.resolve("shoreline.shp").toString())
            .lines()
            .filter(row -> row.contains("POLYGON"))
            .toList();
    List<Polygon> ours = Shoreline.landWithin(Shoreline.coverage());
    assertThat(ours).hasSameSizeAs(theirs);
    for (int i = 0; i < ours.size(); i++) {
      assertThat(ours.get(i).equalsExact(new WKTReader().read(theirs.get(i)), 1e-11))
          .as("polygon %d", i)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"CORE, core", "STATIONS_75, 75", "STATIONS_113, 113", "SCCOOS, sccoos"})
  void findsEachStationWhereTheGridPutsIt(StationPattern pattern, String suffix) {
    String file = FOLDER.resolve("stations-" + suffix + ".shp").toString();
    List<String> rows =
        Programs.run("ogr2ogr", "-f", "CSV", "-lco", "GEOMETRY=AS_XY", "/vsistdout/", file)
            .lines()
            .skip(1)
            .toList();
    assertThat(rows).hasSameSizeAs(pattern.stations());
    for (int i = 0; i < rows.size(); i++) {
      double[] cells =
          Stream.of(rows.get(i).split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      LineStation station = pattern.stations().get(i);
      LonLat position = CalcofiGrid.toLonLat(station);
      assertThat(cells)
          .containsExactly(
              new double[] {
                position.longitudeDeg(), position.latitudeDeg(), station.line(), station.station()
              },
              within(1e-8));
    }
  }
}
