package org.hepgrid.formats.internal.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.crs.CoordinateSystem;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Programs;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL reads what we write, and we read what it writes. */
class GdalTest {
  /** The core frame less the land, the sum of reference/core66-areas.csv, to 0.1 km². */
  private static final double FRAME_KM2 = 255_516.4;

  private static final String ALBERS = CoordinateSystem.californiaCurrentAlbers().projString();

  @TempDir Path folder;

  private static Table reference() {
    return Tables.typed(Tables.read(Shared.folder().resolve("reference/core66-areas.csv")).get(0));
  }

  private static Result areas() {
    Table reference = reference();
    TableBuilder stations = new TableBuilder("stations").columns(Double.class, "line", "station");
    for (int row = 0; row < reference.size(); row++) {
      stations.row(List.of(reference.number(row, "line"), reference.number(row, "station")));
    }
    return Analysis.AREAS.run(List.of(stations.build()), Settings.defaults());
  }

  private static double sum(Path file, String layer, String what) {
    String sql = "SELECT SUM(" + what + ") AS total FROM " + layer;
    String out = Programs.run("ogrinfo", "-q", "-ro", file.toString(), "-sql", sql);
    return Double.parseDouble(out.substring(out.lastIndexOf('=') + 1).strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {".shp", ".shp.zip", ".gpkg", ".fgb", ".geojson"})
  void gdalReadsOurCells(String extension) {
    Path file = folder.resolve("cells" + extension);
    Tables.write(areas(), file);
    assertThat(Programs.run("ogrinfo", "-so", "-ro", file.toString(), "cells"))
        .contains("ID[\"EPSG\",4326]]", "Feature Count: 66");
    assertThat(sum(file, "cells", "area_km2")).isCloseTo(FRAME_KM2, within(0.1));
    Path projected = folder.resolve("projected.shp");
    Programs.run("ogr2ogr", "-t_srs", ALBERS, projected.toString(), file.toString(), "cells");
    double measuredKm2 = sum(projected, "projected", "OGR_GEOM_AREA") / 1e6;
    System.out.printf("GDAL measures our %s as %.3f km2%n", extension, measuredKm2);
    assertThat(measuredKm2).isCloseTo(FRAME_KM2, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {4326, 3310, 32611})
  void weReadGdalsStationsAndFrame(int code) {
    Table reference = reference();
    Path frame = folder.resolve("frame.geojson");
    Tables.write(Analysis.FRAME.run(List.of(), Settings.defaults()), frame);
    for (String extension : List.of(".shp", ".shp.zip", ".gpkg", ".fgb")) {
      Path points = folder.resolve("points" + extension);
      Path water = folder.resolve("water" + extension);
      String system = "EPSG:" + code;
      // Only the area goes along, so that the points alone must place the stations.
      Programs.run(
          "ogr2ogr",
          "-s_srs",
          "EPSG:4326",
          "-t_srs",
          system,
          "-dim",
          "XYZM",
          "-oo",
          "X_POSSIBLE_NAMES=longitude",
          "-oo",
          "Y_POSSIBLE_NAMES=latitude",
          "-oo",
          "AUTODETECT_TYPE=YES",
          "-sql",
          "SELECT area_km2 AS expected FROM \"core66-areas\"",
          points.toString(),
          reference.name());
      Programs.run("ogr2ogr", "-t_srs", system, "-dim", "XYZ", water.toString(), frame.toString());
      String what = extension + " in " + system;
      Settings framed = Settings.defaults().with(Option.FRAME, Tables.read(water).get(0));
      assertThat(worstError(what + ", stations", points, Settings.defaults())).isLessThan(1e-3);

      assertThat(worstError(what + ", stations and frame", points, framed)).isLessThan(1e-3);
    }
  }

  private static double worstError(String what, Path points, Settings settings) {
    Table areas = Tables.typed(Analysis.AREAS.run(Tables.read(points), settings).table());
    assertThat(areas.size()).isEqualTo(66);
    double worst =
        IntStream.range(0, 66)
            .mapToDouble(
                row -> Math.abs(areas.number(row, "area_km2") / areas.number(row, "expected") - 1))
            .max()
            .orElseThrow();
    System.out.printf("%s: worst relative error of an area %.2e%n", what, worst);
    return worst;
  }

  @Test
  void aPreparedLayerGivesTheSameProductionFromEachFormat() {
    Settings plain = Settings.defaults();
    for (Table nets :
        List.of(
            Analysis.PREPARE
                .run(Tables.read(Shared.folder().resolve("calcofi/anchovy")), plain)
                .table(),
            Analysis.SIMULATE.run(List.of(), plain.with(Option.YEARS, 2)).table())) {
      String expected = production(nets);
      assertThat(expected.lines().count()).isGreaterThan(2);
      for (String extension : List.of(".shp", ".zip", ".gpkg", ".fgb")) {
        Path file = folder.resolve("nets" + extension);
        Tables.write(nets, file);
        assertThat(production(Tables.read(file).get(0))).as(extension).isEqualTo(expected);
      }
    }
  }

  private static String production(Table nets) {
    StringWriter csv = new StringWriter();
    Tables.writeCsv(Analysis.HEP.run(List.of(nets), Settings.defaults()).table(), csv);
    return csv.toString();
  }
}
