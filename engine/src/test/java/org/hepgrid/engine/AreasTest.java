package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.onPlane;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.sitesKm;
import static org.hepgrid.engine.Cases.squareKm;

import java.util.List;
import java.util.Map;
import org.hepgrid.shapefiles.StationPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts on which other tools fail. The areas follow by hand from the bisectors. */
class AreasTest {
  private static final Settings SQUARE = squareKm(0, 10);
  private static final Settings MEAN = SQUARE.with(Option.VALUE, "v");

  private static void assertAreas(List<Table> sites, Settings frame, double... expectedKm2) {
    assertThat(column(Analysis.AREAS.run(sites, frame), "area_km2"))
        .containsExactly(expectedKm2, within(1e-9));
  }

  @Test
  void sitesOnOneCircle() {
    assertAreas(
        sitesKm(0.2, 0.4, 0, 0.5, 0.5, 0, 0.4, 0.8, 0, 0.1, 0.7, 0),
        squareKm(-1, 4),
        2.225,
        7.775,
        12.225,
        2.775);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "351.6917265,-650.2008229", "-1234.5678,987.654321"})
  void tiltedLattice(double originX, double originY) {
    double[] sites = new double[3 * 66];
    double turn = Math.toRadians(30);
    for (int site = 0; site < 66; site++) {
      int line = site / 11;
      int station = site % 11;
      sites[3 * site] = originX + 74.08 * (line * Math.cos(turn) - station * Math.sin(turn));
      sites[3 * site + 1] = originY + 74.08 * (line * Math.sin(turn) + station * Math.cos(turn));
    }
    double[] areas = column(Analysis.AREAS.run(sitesKm(sites), squareKm(-2500, 2500)), "area_km2");
    for (int line = 1; line < 5; line++) {
      for (int station = 1; station < 10; station++) {
        assertThat(areas[11 * line + station]).isCloseTo(5487.8464, within(1e-6)); // 74.08²
      }
    }
  }

  @Test
  void sitesNearlyTogether() {
    assertAreas(sitesKm(2, 5, 0, 2.001, 5, 0, 8, 5, 0), SQUARE, 20.005, 30, 49.995);
  }

  @Test
  void sitesTogetherShareACellAndLeaveTheJackknifeAsOne() {
    List<Table> sites = sitesKm(2, 5, 10, 2, 5, 30, 8, 5, 0);
    assertAreas(sites, SQUARE, 25, 25, 50);
    Table index = Analysis.INDEX.run(sites, MEAN).table();
    assertThat(index.number(0, "stations")).isEqualTo(2);
    assertThat(index.number(0, "mean")).isCloseTo(10, within(1e-9));
    // Replicates 0 and 20: se² = 1/2 × (100 + 100).
    assertThat(index.number(0, "se")).isCloseTo(10, within(1e-9));
  }

  @Test
  void rowsKeepTheirOrderAndTheirAreas() {
    assertAreas(sitesKm(9, 5, 0, 1, 5, 0, 3, 5, 0), SQUARE, 40, 20, 40);
    assertAreas(sitesKm(1, 5, 0, 3, 5, 0, 9, 5, 0), SQUARE, 20, 40, 40);
  }

  @Test
  void sitesOnOneLine() {
    assertAreas(sitesKm(1, 1, 0, 5, 5, 0, 9, 9, 0), SQUARE, 18, 64, 18);
  }

  @Test
  void oneSiteHasTheFrameAndNoStandardError() {
    assertAreas(sitesKm(2, 5, 7), SQUARE, 100);
    Result index = Analysis.INDEX.run(sitesKm(2, 5, 7), MEAN);
    assertThat(index.table().number(0, "mean")).isEqualTo(7);
    assertThat(index.table().number(0, "se")).isNaN();
    assertThat(flags(index, 0)).containsExactly("one_station");
  }

  @ParameterizedTest
  @CsvSource({"voronoi", "equal"})
  void aSiteFarOutsideTakesNoPart(String weights) {
    List<Table> sites = sitesKm(2, 5, 10, 8, 5, 0, 500, 5, 1000);
    assertAreas(sites, SQUARE.with(Option.WEIGHTS, weights), 50, 50, 0);
    Result index = Analysis.INDEX.run(sites, MEAN.with(Option.WEIGHTS, weights));
    assertThat(index.table().number(0, "mean")).isCloseTo(5, within(1e-9));
    assertThat(index.table().number(0, "se")).isCloseTo(5, within(1e-9));
    assertThat(notices(index)).contains("have no area").contains("(500000, 5000)");
    assertThat(index.account())
        .contains("2 used", "1 left out: its station has no area in the frame");
  }

  @Test
  void aSiteJustOutsideKeepsTheWaterNearestToIt() {
    Result areas = Analysis.AREAS.run(sitesKm(5, 5, 0, 11, 5, 0), SQUARE);
    assertThat(column(areas, "area_km2")).containsExactly(new double[] {80, 20}, within(1e-9));
    assertThat(flags(areas, 1)).containsExactly("outside_frame");
    assertThat(notices(areas)).contains("outside the frame");
  }

  @Test
  void aSiteOnLandKeepsTheWaterNearestToIt() {
    Settings island =
        onPlane(
            "POLYGON((0 0,10000 0,10000 10000,0 10000,0 0),(7000 4000,9000 4000,9000 6000,7000 6000,7000 4000))");
    Result areas = Analysis.AREAS.run(sitesKm(2, 5, 0, 8, 5, 0), island);
    assertThat(column(areas, "area_km2")).containsExactly(new double[] {50, 46}, within(1e-9));
    assertThat(flags(areas, 1)).containsExactly("outside_frame");
  }

  @Test
  void theJackknifeRebuildsTheCells() {
    Table index =
        Analysis.INDEX
            .run(sitesKm(1, 5, 10, 3, 5, 5, 9, 5, 0), MEAN.with(Option.INTERVAL, "lognormal"))
            .table();
    // Replicates 3, 5 and 6, of mean 14/3: se² = 2/3 × 14/3, and the bias is 2 × (14/3 − 4).
    double se = Math.sqrt(28) / 3;
    assertThat(index.number(0, "mean")).isCloseTo(4, within(1e-9));
    assertThat(index.number(0, "se")).isCloseTo(se, within(1e-9));
    assertThat(index.number(0, "mean_jackknife")).isCloseTo(8.0 / 3, within(1e-9));
    // cv = 0.44096; exp(1.96 × √ln(1.19444)) = 2.28457.
    assertThat(index.number(0, "lower95")).isCloseTo(4 / 2.28457, within(1e-4));
    assertThat(index.number(0, "upper95")).isCloseTo(4 * 2.28457, within(1e-4));
    assertThat(index.number(0, "total")).isCloseTo(400, within(1e-7));
  }

  @Test
  void influenceIsEachStationsShareAndItsReplicate() {
    Result influence = Analysis.INFLUENCE.run(sitesKm(1, 5, 10, 3, 5, 5, 9, 5, 0), MEAN);
    // 0.2 × 10 and 0.4 × 5 of a mean of 4; the replicates are 3, 5 and 6.
    assertThat(column(influence, "share"))
        .containsExactly(new double[] {0.5, 0.5, 0}, within(1e-9));
    assertThat(column(influence, "change")).containsExactly(new double[] {-1, 1, 2}, within(1e-9));
    assertThat(column(influence, "change_percent"))
        .containsExactly(new double[] {-25, 25, 50}, within(1e-7));
  }

  @Test
  void negativeValuesGetASymmetricInterval() {
    Result index =
        Analysis.INDEX.run(sitesKm(2, 5, -10, 8, 5, 0), MEAN.with(Option.INTERVAL, "lognormal"));
    assertThat(index.table().number(0, "lower95")).isCloseTo(-5 - 1.96 * 5, within(1e-9));
    assertThat(flags(index, 0)).containsExactly("symmetric_interval");
  }

  /** NOAA SWFSC 2016, Figure 2, with areas from R's spatstat.geom 3.0. */
  @Test
  void leavingOutLine80Station80() {
    TableBuilder builder = new TableBuilder("core").columns(Double.class, "line", "station");
    StationPattern.CORE.stations().forEach(one -> builder.row(List.of(one.line(), one.station())));
    List<Table> core = List.of(builder.build());
    Result whole = Analysis.AREAS.run(core, Settings.defaults());
    Result replicate = Analysis.AREAS.run(core, settings(Option.LEAVE_OUT, "80.0 80.0"));
    Map<String, Double> gainsKm2 =
        Map.of(
            "80.0 80.0",
            -5455.16,
            "76.7 80.0",
            1342.12,
            "80.0 70.0",
            1376.02,
            "80.0 90.0",
            1382.63,
            "83.3 80.0",
            1354.31,
            "83.3 70.0",
            0.03,
            "83.3 90.0",
            0.05);
    for (int row = 0; row < 66; row++) {
      String name = whole.table().text(row, "line") + " " + whole.table().text(row, "station");
      double gainKm2 =
          replicate.table().number(row, "area_km2") - whole.table().number(row, "area_km2");
      assertThat(gainKm2).as(name).isCloseTo(gainsKm2.getOrDefault(name, 0.0), within(0.006));
    }
    assertThat(java.util.Arrays.stream(column(replicate, "weight")).sum())
        .isCloseTo(1, withinPercentage(1e-10));
  }

  @Test
  void aStationIsLeftOutByItsIdOrItsRow() {
    List<Table> named =
        List.of(csv("s.csv", "id,x,y", "a,1000,5000", "b,3000,5000", "c,9000,5000"));
    assertAreas(named, SQUARE.with(Option.LEAVE_OUT, "b"), 50, 0, 50);
    assertAreas(sitesKm(1, 5, 0, 3, 5, 0, 9, 5, 0), SQUARE.with(Option.LEAVE_OUT, "1"), 0, 60, 40);
    assertThatThrownBy(() -> Analysis.AREAS.run(named, SQUARE.with(Option.LEAVE_OUT, "2")))
        .hasMessageContaining("--leave-out 2 names no station");
  }

  @Test
  void groupsAreTessellatedApartAndBlankValuesLeftOutFirst() {
    List<Table> rows =
        List.of(
            csv(
                "s.csv",
                "yr,x,y,v",
                "10,2000,5000,4",
                "9,2000,5000,1",
                "10,8000,5000,",
                "9,8000,5000,3"));
    Result index = Analysis.INDEX.run(rows, MEAN.with(Option.BY, "yr"));
    assertThat(Cases.texts(index, "yr")).containsExactly("9", "10");
    assertThat(column(index, "mean")).containsExactly(new double[] {2, 4}, within(1e-9));
    assertThat(index.account()).contains("1 left out: no value in column v");
  }

  @Test
  void anInputColumnNamedLikeAResultIsKept() {
    Table areas = Analysis.AREAS.run(List.of(csv("s.csv", "x,y,weight", "1,1,7")), SQUARE).table();
    assertThat(areas.text(0, "input_weight")).isEqualTo("7");
    assertThat(areas.number(0, "weight")).isEqualTo(1);
  }
}
