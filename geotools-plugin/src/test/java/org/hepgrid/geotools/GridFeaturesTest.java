package org.hepgrid.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hepgrid.geotools.Calls.assertSameNumbers;
import static org.hepgrid.geotools.Calls.command;
import static org.hepgrid.geotools.Calls.execute;
import static org.hepgrid.geotools.Calls.features;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTReader;

/** Layers in the CALCOFI systems, against the command. */
class GridFeaturesTest {
  private static final String STATIONS =
      "id,longitude,latitude\na,-120,32.5\nb,-121.5,33\nc,-119.5,32\nd,-122,31\n";
  private static final String FRAME = "POLYGON ((78 45, 95 45, 95 110, 78 110, 78 45))";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"CALCOFI:1", "CALCOFI:2", "CALCOFI:3"})
  void aFrameOfLinesAndStationsGivesTheCommandsAreas(String codeOfPoints) throws Exception {
    Path stations = Files.writeString(folder.resolve("stations.csv"), STATIONS);
    Path frame = Files.writeString(folder.resolve("frame.wkt"), FRAME);
    Table expected =
        command("areas", stations.toString(), "--frame", frame.toString(), "--crs", "calcofi");

    SimpleFeatureCollection points = features(Tables.parse("s", STATIONS), codeOfPoints, true);
    assertSameNumbers(
        execute("AreasOfInfluence", Map.of("data", points, "frame", frameOnTheGrid())),
        expected,
        1e-9,
        "area_km2",
        "weight");
  }

  @ParameterizedTest
  @CsvSource({"CALCOFI:1,calcofi", "CALCOFI:2,albers"})
  void theEngineGetsTheCoordinatesUntouched(String code, String engineName) throws Exception {
    Geometry frame = new WKTReader().read(FRAME);
    List<Geometry> geometries = new ArrayList<>(List.of(frame));
    assertThat(
            FeatureCrs.settle(
                "frame", CRS.parseWKT(CRS.decode(code).toWKT()), geometries, Settings.defaults()))
        .contains(engineName);
    assertThat(geometries).containsExactly(frame);
  }

  private static SimpleFeatureCollection frameOnTheGrid() throws Exception {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("frame");
    builder.add("outline", Polygon.class, CRS.decode("CALCOFI:1"));
    SimpleFeatureType schema = builder.buildFeatureType();
    return DataUtilities.collection(
        SimpleFeatureBuilder.build(schema, List.<Object>of(new WKTReader().read(FRAME)), null));
  }
}
