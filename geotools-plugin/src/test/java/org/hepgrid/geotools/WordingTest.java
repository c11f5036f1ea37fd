package org.hepgrid.geotools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Test;

/** Options are worded as inputs, and users' own words are left alone. */
class WordingTest {
  @Test
  void anErrorNamesTheInputAndKeepsTheUsersColumn() {
    String text = "line;station;--egg-count\n80;80;1,500\n90;60;2,500\n";
    assertThatThrownBy(
            () -> Calls.execute("WeightedIndex", Map.of("dataText", text, "value", "--egg-count")))
        .isInstanceOf(ProcessException.class)
        .hasMessageContainingAll("line 2, column --egg-count:", "Give input decimal point");
  }

  @Test
  void aNoticeNamesTheInputAndKeepsTheUsersColumn() {
    String text = "line;station;--foo\n80;80;1.500\n90;60;2.500\n";
    SimpleFeature first =
        Calls.execute("WeightedIndex", Map.of("dataText", text, "value", "--foo")).get(0);
    assertThat(first.getAttribute("notices").toString())
        .contains("in column --foo,", "give input decimal comma");
  }

  @Test
  void aWordAmongIntegersIsReadAndDecimalHasNoEffectOnFeatures() throws Exception {
    ListFeatureCollection stations =
        new ListFeatureCollection(
            DataUtilities.createType("s", "line:Double,station:Double,n:Integer"));
    stations.add(SimpleFeatureBuilder.build(stations.getSchema(), List.of(80, 80, 4), null));
    stations.add(SimpleFeatureBuilder.build(stations.getSchema(), List.of(90, 60, "NA"), null));
    SimpleFeature first =
        Calls.execute("WeightedIndex", Map.of("data", stations, "value", "n", "decimal", "comma"))
            .get(0);
    assertThat(first.getAttribute("mean")).isEqualTo(4.0);
    assertThat(first.getAttribute("notices").toString())
        .contains("attribute n arrived as integers", "Input decimal has no effect");
  }
}
