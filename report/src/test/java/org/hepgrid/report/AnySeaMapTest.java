package org.hepgrid.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Tables;
import org.junit.jupiter.api.Test;

/** Made-up stations on a square of 100 km, far from any land. */
class AnySeaMapTest {
  private static final Settings OPEN_SEA =
      Settings.defaults()
          .with(Option.CRS, "+proj=laea +lat_0=-40 +lon_0=80 +datum=WGS84")
          .with(Option.VALUE, "v");
  private static final Settings SQUARE =
      OPEN_SEA.with(
          Option.FRAME, Tables.parse("frame", "POLYGON ((0 0, 1e5 0, 1e5 1e5, 0 1e5, 0 0))"));

  @Test
  void theTitleIsPlainTextAndTheSurveyIsStillNamed() throws Exception {
    DrawnMap map =
        DrawnMap.of(
            "period,x,y,v\n3,5e4,5e4,7\n",
            SQUARE.with(Option.BY, "period").with(Option.TITLE, "</title><script>a&b\n]]> é"));
    assertThat(map.all("/svg/title")).containsExactly("</title><script>a&b ]]> é");
    assertThat(map.words())
        .contains("</title><script>a&b ]]> é")
        .anyMatch(words -> words.startsWith("Period 3 · Voronoi weights"));
    assertThat(map.all("//script")).isEmpty();
  }

  @Test
  void headsPanelsWithMoreThanABareNumber() throws Exception {
    String rows = "period,month,x,y,v\n1,3,5e4,5e4,7\n2,7,5e4,5e4,8\n";
    String headings = "//g[@class='panel']/text[@font-weight]";
    assertThat(DrawnMap.of(rows, SQUARE.with(Option.BY, "period")).all(headings))
        .containsExactly("Period 1", "Period 2");
    assertThat(DrawnMap.of(rows, SQUARE.with(Option.BY, "month")).all(headings))
        .containsExactly("March", "July");
  }

  @Test
  void symbolsShrinkUntilATransectsStationsAreApart() throws Exception {
    // Ten stations 500 m apart, and 16 on a lattice of 20 km.
    StringBuilder rows = new StringBuilder("x,y,v\n");
    for (int k = 0; k < 10; k++) {
      rows.append(50_000 + 500 * k).append(",5000,1\n");
    }
    for (int k = 0; k < 16; k++) {
      rows.append(20_000 * (1 + k % 4))
          .append(',')
          .append(20_000 * (k / 4) + 30_000)
          .append(",0\n");
    }
    DrawnMap map = DrawnMap.of(rows.toString(), SQUARE);
    List<Double> x = numbers(map, "//g[@class='stations']/circle/@cx").stream().sorted().toList();
    double stepPt = x.get(1) - x.get(0);
    assertThat(numbers(map, "//g[@class='stations']/circle/@r"))
        .hasSize(10)
        .allMatch(radius -> 2 * radius < stepPt);
    assertThat(numbers(map, "//g[@class='zeros']/circle/@r"))
        .hasSize(16)
        .allMatch(radius -> 2 * radius > stepPt);
    assertThat(map.words()).anyMatch(words -> words.startsWith("Symbols are smaller"));
  }

  @Test
  void aStationSampledThreeTimesIsNoCrowd() throws Exception {
    StringBuilder rows = new StringBuilder("x,y,v\n");
    for (int k = 0; k < 12; k++) {
      rows.append(20_000 * (1 + k / 3) + 50 * (k % 3)).append(",5e4,1\n");
    }
    DrawnMap map = DrawnMap.of(rows.toString(), SQUARE);
    DrawnMap alone = DrawnMap.of("x,y,v\n5e4,5e4,1\n", SQUARE);
    String radii = "//g[@class='stations']/circle/@r";
    assertThat(map.all(radii)).hasSize(12).containsOnly(alone.all(radii).get(0));
    assertThat(map.words()).noneMatch(words -> words.contains("Symbols"));
  }

  private static List<Double> numbers(DrawnMap map, String path) throws Exception {
    return map.all(path).stream().map(Double::valueOf).toList();
  }
}
