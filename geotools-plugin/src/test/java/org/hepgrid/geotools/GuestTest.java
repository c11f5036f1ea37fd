package org.hepgrid.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.geotools.Calls.collection;
import static org.hepgrid.geotools.Calls.execute;
import static org.hepgrid.geotools.Calls.features;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.process.Processors;
import org.geotools.process.RenderingProcess;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the processes behave in a shared server. */
class GuestTest {
  private static final String POINTS = "lon,lat,eggs\n-120,32.5,0\n-121.5,33,2.5\n";

  private static SimpleFeatureCollection points(String eggs) throws Exception {
    return features(
        Tables.parse("points", "longitude,latitude,eggs\n-120.5,32.5,0\n-121.5,33.5," + eggs),
        "EPSG:4326",
        true);
  }

  @Test
  void textKeepsADecimalThatFollowsAZero() {
    SimpleFeature mean =
        execute("WeightedIndex", Map.of("dataText", POINTS, "value", "eggs", "weights", "equal"))
            .get(0);
    assertThat((Double) mean.getAttribute("mean")).isCloseTo(1.25, within(1e-12));
  }

  @Test
  void aDensityThatArrivesAsIntegersIsFlagged() throws Exception {
    SimpleFeature whole =
        execute("WeightedIndex", Map.of("data", points("2"), "value", "eggs")).get(0);
    assertThat((String) whole.getAttribute("flags")).contains("integer_input");
    assertThat((String) whole.getAttribute("notices")).contains("eggs arrived as integers");
    SimpleFeature real =
        execute("WeightedIndex", Map.of("data", points("2.5"), "value", "eggs")).get(0);
    assertThat(String.valueOf(real.getAttribute("flags"))).doesNotContain("integer_input");
  }

  @Test
  void aReportWarnsOfIntegersToo() throws Exception {
    Map<String, Object> inputs = Map.of("data", points("2"), "value", "eggs");
    assertThat(
            (String)
                new HepProcessFactory()
                    .create(new NameImpl("hep", "Report"))
                    .execute(inputs, null)
                    .get("result"))
        .contains("eggs arrived as integers");
  }

  @Test
  void aChainedProcessPassesOnItsNotices() {
    SimpleFeatureCollection points =
        collection(
            "ConvertPositions", Map.of("dataText", "line;station;v\n80;60;1,5\n90;60;2,5\n"));
    SimpleFeature cell = execute("AreasOfInfluence", Map.of("data", points)).get(0);
    assertThat((String) cell.getAttribute("notices")).contains("Earlier step");
    assertThat(cell.getAttribute("v")).isEqualTo(1.5);
    assertThat(cell.getFeatureType().getDescriptor("input_settings")).isNull();
  }

  @Test
  void progressRisesToAHundredAndCancellingStops() {
    List<Float> percents = new ArrayList<>();
    NullProgressListener listener =
        new NullProgressListener() {
          @Override
          public void progress(float percent) {
            percents.add(percent);
          }
        };
    org.geotools.process.Process process =
        Processors.createProcess(new NameImpl("hep", "AreasOfInfluence"));
    process.execute(Map.of("dataText", POINTS), listener);
    assertThat(percents).isSorted().hasSizeGreaterThan(2).endsWith(100f);
    listener.setCanceled(true);
    assertThatThrownBy(() -> process.execute(Map.of("dataText", POINTS), listener))
        .hasMessageContaining("cancelled");
  }

  @Test
  void tooManyFeaturesAreRefusedUnread() throws Exception {
    SimpleFeatureCollection huge =
        new ListFeatureCollection(points("2").getSchema()) {
          @Override
          public int size() {
            return 2_000_001;
          }
        };
    assertThatThrownBy(() -> execute("AreasOfInfluence", Map.of("data", huge)))
        .hasMessageContaining("limit of 2,000,000 rows");
  }

  @Test
  void tooManyVerticesAreRefused() {
    String outline =
        "{\"type\":\"Polygon\",\"coordinates\":[[" + "[0,0],".repeat(4_000_000) + "[0,0]]]}";
    assertThatThrownBy(() -> execute("SamplingFrame", Map.of("frameText", outline)))
        .hasMessageContaining("limit of 4,000,000 vertices");
  }

  @Test
  void aPathIsOnlyText(@TempDir Path folder) throws Exception {
    Path frame = Files.writeString(folder.resolve("frame.wkt"), "POLYGON((0 0,1 0,1 1,0 0))");
    for (String name : List.of(frame.toString(), frame.toUri().toString())) {
      assertThatThrownBy(() -> execute("SamplingFrame", Map.of("frameText", name)))
          .hasMessageContaining("frameText");
    }
  }

  @Test
  void aMapAsksForEveryStation() throws Exception {
    RenderingProcess process =
        (RenderingProcess) Processors.createProcess(new NameImpl("hep", "StationInfluence"));
    Query tile =
        new Query("stations", ECQL.toFilter("BBOX(geom,0,0,4,10) AND weight < 0.1"), "weight");
    Query asked = process.invertQuery(Map.of(), tile, null);
    assertThat(asked.getFilter()).isEqualTo(Filter.INCLUDE);
    assertThat(asked.retrieveAllProperties()).isTrue();
  }
}
