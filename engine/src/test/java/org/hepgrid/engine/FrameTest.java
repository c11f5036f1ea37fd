package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.notices;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class FrameTest {
  private static Settings frame(String text) {
    return Settings.defaults().with(Option.FRAME, Tables.parse("frame", text));
  }

  private static Table run(Settings settings) {
    return Analysis.FRAME.run(List.of(), settings).table();
  }

  /** The area between two parallels on WGS 84, by Snyder 1987, eq. 3-12. */
  private static double quadrangleKm2(double widthDeg, double southDeg, double northDeg) {
    return 6378.137 * 6378.137 * Math.toRadians(widthDeg) * (q(northDeg) - q(southDeg)) / 2;
  }

  private static double q(double latitudeDeg) {
    double e = 0.0818191908426215;
    double sin = Math.sin(Math.toRadians(latitudeDeg));
    return (1 - e * e)
        * (sin / (1 - e * e * sin * sin) - Math.log((1 - e * sin) / (1 + e * sin)) / (2 * e));
  }

  /** From PROJ 9.1.1, GEOS and GSHHG 2.3.7. */
  @Test
  void theCoreFrame() {
    Table core = run(Settings.defaults());
    System.out.println("core frame: " + core.number(0, "area_km2") + " km2");
    assertThat(core.number(0, "area_km2")).isCloseTo(255_516.4, withinPercentage(0.01));
    assertThat(core.number(0, "holes")).isEqualTo(16);
    assertThat(core.number(0, "parts")).isEqualTo(1);
    assertThat(core.geometry(0).isValid()).isTrue();
  }

  @Test
  void aFrameInAnotherSeaGetsItsOwnProjection() {
    Table northSea = run(frame("POLYGON((0 54,6 54,6 58,0 58,0 54))"));
    assertThat(northSea.number(0, "area_km2"))
        .isCloseTo(quadrangleKm2(6, 54, 58), withinPercentage(1e-4));
    assertThat(northSea.text(0, "measured_in")).contains("laea");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON((178 -20,182 -20,182 -16,178 -16,178 -20))",
        "POLYGON((178 -20,-178 -20,-178 -16,178 -16,178 -20))",
        "MULTIPOLYGON(((178 -20,180 -20,180 -16,178 -16,178 -20)),((-180 -20,-178 -20,-178 -16,-180 -16,-180 -20)))"
      })
  void aFrameMayCrossThe180thMeridian(String wkt) {
    Result areas =
        Analysis.AREAS.run(List.of(csv("s.csv", "lon,lat", "179,-18", "-179,-18")), frame(wkt));
    double halfKm2 = quadrangleKm2(2, -20, -16);
    assertThat(column(areas, "area_km2"))
        .containsExactly(new double[] {halfKm2, halfKm2}, within(0.05));
    assertThat(run(frame(wkt)).geometry(0).getArea()).isCloseTo(16, within(1e-4));
    assertThat(
            new Envelope(-180, 180, -90, 90)
                .contains(run(frame(wkt)).geometry(0).getEnvelopeInternal()))
        .isTrue();
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.CsvSource({"-60,-40", "80,90", "-10,10"})
  void aFrameMayGoRoundTheWorld(int south, int north) {
    Settings band =
        frame(
            "POLYGON((-180 %d,180 %d,180 %d,-180 %d,-180 %d))"
                .formatted(south, south, north, north, south));
    int middle = (south + north) / 2;
    Result areas =
        Analysis.AREAS.run(
            List.of(
                csv(
                    "s.csv",
                    "lon,lat",
                    "-135," + middle,
                    "-45," + middle,
                    "45," + middle,
                    "135," + middle)),
            band);
    for (int row = 0; row < 4; row++) {
      assertThat(areas.table().number(row, "area_km2"))
          .isCloseTo(quadrangleKm2(90, south, north), withinPercentage(1e-4));
      assertThat(areas.table().geometry(row).isValid()).isTrue();
    }
    assertThat(run(band).geometry(0).isValid()).isTrue();
  }

  @Test
  void overlappingPartsCountOnceAndLandIsCutOut() {
    Settings settings =
        Cases.onPlane(
            "POLYGON((0 0,6000 0,6000 10000,0 10000,0 0))\nPOLYGON((4000 0,10000 0,10000 10000,4000 10000,4000 0))");
    assertThat(run(settings).number(0, "area_km2")).isCloseTo(100, within(1e-9));
    Table land = Tables.parse("land", "POLYGON((4000 -1,5000 -1,5000 20000,4000 20000,4000 -1))");
    Table cut = run(settings.with(Option.SHORELINE, land));
    assertThat(cut.number(0, "area_km2")).isCloseTo(90, within(1e-9));
    assertThat(cut.number(0, "parts")).isEqualTo(2);
  }

  @Test
  void aFrameIsUsedAsGivenUnlessTheShorelineIsAskedFor() {
    Settings catalina =
        frame("POLYGON((-118.7 33.2,-118.2 33.2,-118.2 33.55,-118.7 33.55,-118.7 33.2))");
    double boxKm2 = quadrangleKm2(0.5, 33.2, 33.55);
    assertThat(run(catalina).number(0, "area_km2")).isCloseTo(boxKm2, withinPercentage(1e-4));
    // Santa Catalina Island has 194 km² (US Census).
    double waterKm2 = run(catalina.with(Option.SHORELINE, "bundled")).number(0, "area_km2");
    assertThat(boxKm2 - waterKm2).isCloseTo(194, withinPercentage(5));
  }

  /** The core frame is three such blocks side by side. */
  @Test
  void lineAndStationLimitsMakeAFrameLessTheLand() {
    double sumKm2 = 0;
    for (String[] block :
        new String[][] {
          {"75,81.67", "15,105"}, {"81.67,88.33", "15,115"}, {"88.33,95", "15,125"}
        }) {
      sumKm2 +=
          run(Cases.settings(Option.LINES, block[0], Option.STATIONS, block[1]))
              .number(0, "area_km2");
    }
    assertThat(sumKm2).isCloseTo(255_516.4, withinPercentage(0.01));
    assertThatThrownBy(() -> run(Cases.settings(Option.LINES, "80,90")))
        .hasMessageContaining("--stations");
    assertThatThrownBy(() -> run(Cases.settings(Option.LINES, "90,80", Option.STATIONS, "1,2")))
        .hasMessageContaining("rising");
  }

  @Test
  void aUsersLandAddsToTheBundledLandWithinLimits() {
    Settings limits = Cases.settings(Option.LINES, "85,95", Option.STATIONS, "25,100");
    Table reef = Tables.parse("reef", "POLYGON((-121 31,-120.9 31,-120.9 31.1,-121 31.1,-121 31))");
    assertThat(
            run(limits).number(0, "area_km2")
                - run(limits.with(Option.SHORELINE, reef)).number(0, "area_km2"))
        .isCloseTo(quadrangleKm2(0.1, 31, 31.1), within(0.01));
  }

  @Test
  void geoJsonStaysInDegreesWhenTheStationsAreInMetres() {
    String box =
        "{\"type\":\"Polygon\",\"coordinates\":[[[-122,33],[-121,33],[-121,34],[-122,34],[-122,33]]]}";
    Result areas =
        Analysis.AREAS.run(
            List.of(csv("s.csv", "x,y", "330000,-700000")), frame(box).with(Option.CRS, "albers"));
    assertThat(areas.table().number(0, "area_km2"))
        .isCloseTo(quadrangleKm2(1, 33, 34), withinPercentage(1e-4));
    assertThat(notices(areas)).contains("names no coordinate system");
  }

  @Test
  void badFramesAreRefusedWithTheCause() {
    assertThatThrownBy(() -> run(frame("POLYGON((0 0,1 1,1 0,0 1,0 0))")))
        .hasMessageContaining("frame, feature 1 (line 1)")
        .hasMessageContaining("Self-intersection at (0.5, 0.5)");
    assertThatThrownBy(() -> run(frame("POLYGON((-121 32,-120 32,-120 32.000000000001,-121 32))")))
        .hasMessageContaining("sliver");
    assertThatThrownBy(() -> run(frame("LINESTRING(0 0,1 1)"))).hasMessageContaining("LineString");
    assertThatThrownBy(() -> run(frame("POLYGON((0 0,5000 0,0 5000,0 0))")))
        .hasMessageContaining("--crs");
    assertThatThrownBy(() -> run(frame("POLYGON((33 -121,34 -121,34 -120,33 -121))")))
        .hasMessageContaining("swapped");
  }

  @Test
  void stationsOffMontereyGetAFrameOfTheirOwn() {
    List<Table> monterey = List.of(csv("s.csv", "lon,lat", "-122.2,36.8", "-122.6,36.9"));
    assertThat(Cases.flags(Analysis.AREAS.run(monterey, Settings.defaults()), 0))
        .contains("assumed_frame");
  }

  /** Two points 2 degrees apart on the equator, 222.64 km: a strip and a disc. */
  @Test
  void aHullWorksAcrossThe180thMeridian() {
    Result areas =
        Analysis.AREAS.run(
            List.of(csv("s.csv", "lon,lat", "179,0", "-179,0")), Cases.settings(Option.HULL, 10));
    double halfKm2 = (222.64 * 20 + Math.PI * 100) / 2;
    assertThat(column(areas, "area_km2"))
        .containsExactly(new double[] {halfKm2, halfKm2}, within(0.1));
  }

  @Test
  void netsInAnotherSeaKeepTheirOwnClock() {
    // 04:00 UTC on 1 February is still January in California, but not in the North Sea.
    Table eggs =
        csv(
            "eggs.csv",
            Cases.NET_COLUMNS.replace("line,station", "lon,lat") + ",egg_count",
            "1,JD,1,CB,1,S,2016-02-01T04:00Z,3,56,1,1,0");
    Result index =
        Analysis.INDEX.run(
            List.of(eggs),
            Cases.settings(Option.HULL, 10, Option.VALUE, "eggs", Option.MONTHS, "winter=2"));
    assertThat(notices(index)).contains("--utc-offset 0");
  }

  @Test
  void stationsInAnotherSeaAreRefused() {
    List<Table> stations = List.of(csv("s.csv", "lon,lat", "117.3,32.9", "118,33"));
    assertThatThrownBy(() -> Analysis.AREAS.run(stations, Settings.defaults()))
        .hasMessageContaining("minus sign")
        .hasMessageContaining("--frame");
  }
}
