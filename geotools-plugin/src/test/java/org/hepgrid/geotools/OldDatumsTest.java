package org.hepgrid.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.geotools.Calls.assertSameNumbers;
import static org.hepgrid.geotools.Calls.command;
import static org.hepgrid.geotools.Calls.execute;
import static org.hepgrid.geotools.Calls.features;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKTReader;

/** Neither the command nor a process shifts a datum, and both say so. */
class OldDatumsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "EPSG:4267,NAD27,-122,31",
    "EPSG:26710,NAD27,-122,31",
    "EPSG:4230,ED50,3,56",
    "EPSG:23031,ED50,3,56",
    "EPSG:4277,OSGB,1,56",
    "EPSG:27700,OSGB,1,56",
    "EPSG:4301,Tokyo,142,35"
  })
  void aProcessGivesTheCommandsAreas(String code, String datum, double east, double north)
      throws Exception {
    StringBuilder degrees = new StringBuilder("id,longitude,latitude\n");
    for (double[] step : new double[][] {{0.02, 0.03}, {0.07, 0.02}, {0.05, 0.08}}) {
      degrees.append("a," + (east + step[0]) + "," + (north + step[1]) + "\n");
    }
    SimpleFeatureCollection points = features(Tables.parse("s", degrees.toString()), code, true);
    List<String> logged = new ArrayList<>();
    for (SimpleFeature feature : DataUtilities.list(points)) {
      Point point = (Point) feature.getDefaultGeometry();
      logged.add(point.toText());
    }
    Path stations =
        Files.writeString(
            folder.resolve("s.wkt"), "SRID=" + code.substring(5) + ";" + String.join("\n", logged));
    String box =
        "POLYGON ((W S, E S, E T, W T, W S))"
            .replace("W", "" + east)
            .replace("E", "" + (east + 0.1))
            .replace("S", "" + north)
            .replace("T", "" + (north + 0.1));
    Path frame = Files.writeString(folder.resolve("f.wkt"), box);
    Table expected = command("areas", stations.toString(), "--frame", frame.toString());
    SimpleFeatureCollection outline =
        DataUtilities.collection(
            DataUtilities.createFeature(
                DataUtilities.createType("frame", "outline:Polygon"), "1=" + box));

    List<SimpleFeature> cells =
        execute("AreasOfInfluence", Map.of("data", points, "frame", outline));

    assertSameNumbers(cells, expected, 1e-9, "area_km2");

    assertThat(expected.text(0, "flags")).contains("ignored_datum");
    assertThat((String) cells.get(0).getAttribute("flags")).contains("ignored_datum");
    assertThat((String) cells.get(0).getAttribute(ResultFeatures.NOTICES))
        .contains(datum, "is ignored");
  }

  @Test
  void aSystemWithNoCodeIsNotShiftedEither() throws Exception {
    String paris =
        "GEOGCS[\"own\",DATUM[\"Old survey\",SPHEROID[\"Clarke\",6378249.2,293.466],TOWGS84[-168,-60,320,0,0,0,0]],"
            + "PRIMEM[\"Paris\",2.5969213],UNIT[\"grad\",0.015707963267948967]]";
    List<Geometry> points = new ArrayList<>(List.of(new WKTReader().read("POINT (-10 50)")));

    assertThat(
            FeatureCrs.settle("s", CRS.parseWKT(paris), points, Settings.defaults()).orElseThrow())
        .contains("+title=Old_survey");
    // By hand: a grad is 0.9 degrees.
    assertThat(points.get(0).getCoordinate().x).isCloseTo(0.9 * (2.5969213 - 10), within(1e-9));
    assertThat(points.get(0).getCoordinate().y).isCloseTo(45, within(1e-9));
  }
}
