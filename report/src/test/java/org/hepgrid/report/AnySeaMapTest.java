package org.hepgrid.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Shared;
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
    String dated =
        "period,date,x,y,v\n1,2018-12-30,0,0,1\n1,2019-01-02,9,9,1\n2,2019-02-01,0,0,1\n2,2019-03-05,9,9,1\n";
    assertThat(DrawnMap.of(dated, SQUARE.with(Option.BY, "period")).all(headings))
        .containsExactly("Period 1, 30 Dec 2018 – 2 Jan 2019", "Period 2, 1 Feb – 5 Mar 2019");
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

  @Test
  void namesTheUnitAndKeepsAColumnsSpelling() throws Exception {
    DrawnMap map =
        DrawnMap.of(
            "x,y,egg.dens\n5e4,5e4,7\n",
            SQUARE.with(Option.VALUE, "egg.dens").with(Option.UNIT, "per-m2"));
    assertThat(map.words())
        .contains("egg.dens per m²", "Voronoi weights · 1 station · mean 7 per m²");
  }

  @Test
  void eachPanelIsCutByItsOwnFrame() throws Exception {
    // Discs of 10 km round a station at x = 0, and round one at x = 100 km.
    DrawnMap map =
        DrawnMap.of(
            "leg,x,y,v\na,0,2e4,1\nb,1e5,2e4,2\n",
            OPEN_SEA.with(Option.BY, "leg").with(Option.REACH, 10));
    List<Double> stations = numbers(map, "//g[@class='stations']/circle/@cx");
    double tenKmPt = (stations.get(1) - stations.get(0)) / 10;
    List<String> clips = map.all("//g[@class='water']/@clip-path");
    for (int panel = 0; panel < 2; panel++) {
      String outline = map.all("//g[@class='frame']/path/@d").get(panel);
      double[] x =
          Pattern.compile("[ML]([\\d.]+)")
              .matcher(outline)
              .results()
              .mapToDouble(corner -> Double.parseDouble(corner.group(1)))
              .sorted()
              .toArray();
      assertThat(x[0]).isCloseTo(stations.get(panel) - tenKmPt, within(0.3));
      assertThat(x[x.length - 1]).isCloseTo(stations.get(panel) + tenKmPt, within(0.3));
      String id = clips.get(panel).replaceAll(".*#|\\)", "");
      assertThat(map.all("//clipPath[@id='" + id + "']/path/@d")).containsExactly(outline);
    }
    assertThat(map.words()).noneMatch(words -> words.contains("ncovered"));
  }

  @Test
  void theMackerelMapHasItsCoastAndNoWordOfAnotherSea() throws Exception {
    DrawnMap map =
        DrawnMap.of(
            Tables.read(Shared.folder().resolve("surveys/mackerel1992/mack.csv")),
            Settings.defaults().with(Option.VALUE, "egg.dens").with(Option.UNIT, "per-m2"));
    assertThat(map.words())
        .contains("Land", "50°N", "10°W")
        .anyMatch(words -> words.contains("GSHHG"));
    assertThat(map.picture().svg()).doesNotContainIgnoringCase("CalCOFI", "anchovy", "California");
  }

  private static List<Double> numbers(DrawnMap map, String path) throws Exception {
    return map.all(path).stream().map(Double::valueOf).toList();
  }
}
