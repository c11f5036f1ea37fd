package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.CRS;
import static org.hepgrid.engine.Option.FRAME;
import static org.hepgrid.engine.Option.GRID;
import static org.hepgrid.engine.Option.HULL;
import static org.hepgrid.engine.Option.REACH;
import static org.hepgrid.engine.Option.SHORELINE;
import static org.hepgrid.engine.Option.VALUE;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;

/** Frames that are made from the stations. Areas are by hand, on a plane in the open Atlantic. */
class StationFramesTest {
  private static final Settings AT_SEA =
      settings(CRS, "+proj=laea +lat_0=25 +lon_0=-45 +datum=WGS84", VALUE, "v");

  /** Sites for {@link Cases#sitesKm}, each with the value 1. */
  private static DoubleStream lattice(
      double westKm, double southKm, int columns, int rows, double eastStepKm, double northStepKm) {
    return IntStream.range(0, columns * rows)
        .boxed()
        .flatMapToDouble(
            site -> {
              int row = site / columns;
              return DoubleStream.of(
                  westKm + (site % columns) * eastStepKm, southKm + row * northStepKm, 1);
            });
  }

  private static List<Table> sites(DoubleStream... groups) {
    return Cases.sitesKm(Arrays.stream(groups).flatMapToDouble(group -> group).toArray());
  }

  private static Table frame(Settings settings, DoubleStream... groups) {
    return Analysis.FRAME.run(sites(groups), settings).table();
  }

  /** Steiner's formula for a rectangle with a margin. */
  private static double grownKm2(double widthKm, double heightKm, double marginKm) {
    return widthKm * heightKm + 2 * (widthKm + heightKm) * marginKm + Math.PI * marginKm * marginKm;
  }

  private static void assertFrame(Table frame, double areaKm2, double percent, int parts) {
    assertThat(frame.number(0, "area_km2")).isCloseTo(areaKm2, withinPercentage(percent));
    assertThat(frame.number(0, "parts")).isEqualTo(parts);
    assertThat(frame.number(0, "holes")).isZero();
  }

  @Test
  void aLatticeGetsHalfItsSpacingAndAFlag() {
    Result index = Analysis.INDEX.run(sites(lattice(0, 0, 6, 5, 30, 30)), AT_SEA);
    assertThat(column(index, "area_km2")[0])
        .isCloseTo(grownKm2(150, 120, 15), withinPercentage(0.1));
    assertThat(flags(index, 0)).contains("assumed_frame").doesNotContain("thin_coverage");
    for (Option option : List.of(HULL, REACH)) {
      assertThat(
              flags(
                  Analysis.INDEX.run(sites(lattice(0, 0, 6, 5, 30, 30)), AT_SEA.with(option, "20")),
                  0))
          .doesNotContain("assumed_frame");
    }
  }

  @Test
  void theWaterBetweenTransectsIsKept() {
    assertFrame(frame(AT_SEA, lattice(0, 0, 41, 5, 6, 74)), grownKm2(240, 296, 20), 0.1, 1);
    assertFrame(frame(AT_SEA, lattice(0, 0, 61, 3, 6, 200)), grownKm2(360, 400, 51.5), 0.1, 1);
  }

  @Test
  void repeatedTowsDoNotShrinkTheSpacing() {
    assertFrame(
        frame(
            AT_SEA,
            lattice(0, 0, 6, 5, 30, 30),
            lattice(0.4, 0.1, 6, 5, 30, 30),
            lattice(0.1, 0.5, 6, 5, 30, 30)),
        grownKm2(150, 120, 15),
        0.1,
        1);
  }

  @Test
  void aLineGetsAStrip() {
    assertFrame(frame(AT_SEA, lattice(0, 0, 10, 1, 20, 0)), grownKm2(180, 0, 10), 0.1, 1);
    assertFrame(frame(AT_SEA, lattice(0, 0, 2, 1, 20, 0)), grownKm2(20, 0, 10), 0.1, 1);
    assertThatThrownBy(() -> frame(AT_SEA, lattice(50, 50, 2, 1, 0, 0)))
        .hasMessageContainingAll("one place", "--reach");
  }

  @Test
  void groupsStayApartAndABayStaysOut() {
    assertFrame(
        frame(AT_SEA, lattice(0, 0, 4, 4, 20, 20), lattice(500, 300, 3, 3, 20, 20)),
        grownKm2(60, 60, 10) + grownKm2(40, 40, 10),
        0.1,
        2);
    // An L of 81 squares of 400 km², whose convex hull is more than twice as large.
    assertFrame(
        frame(AT_SEA, lattice(0, 0, 15, 3, 20, 20), lattice(0, 60, 3, 12, 20, 20)), 81 * 400, 2, 1);
  }

  /** A degree is 111.32 km along the equator, and 110.57 km across it. */
  @Test
  void aFrameMayCrossThe180thMeridian() {
    Result frame =
        Analysis.FRAME.run(
            List.of(
                csv("s.csv", "lon,lat", "179.5,-0.5", "-179.5,-0.5", "179.5,0.5", "-179.5,0.5")),
            Settings.defaults());
    assertThat(column(frame, "area_km2")[0])
        .isCloseTo(grownKm2(111.32, 110.57, 55.47), withinPercentage(0.1));
    assertThat(notices(frame)).contains("longitude 179.00 to -179.00, latitude -1.00 to 1.00");
  }

  @Test
  void strayRowsAreNamedAmongMany() {
    assertThatThrownBy(
            () -> frame(AT_SEA, lattice(0, 0, 10, 10, 20, 20), lattice(900, 0, 2, 1, 20, 0)))
        .hasMessageContainingAll("row 101", "row 102");
  }

  @Test
  void stationsThatWouldFitTheCoreFrameAreRefused() {
    List<Table> south = List.of(csv("s.csv", "lon,lat", "-121,-32", "-122,-33", "-121,-33"));
    assertThatThrownBy(() -> Analysis.AREAS.run(south, Settings.defaults()))
        .hasMessageContainingAll("signs", "--reach");
    assertThat(Analysis.AREAS.run(south, settings(REACH, 40)).table().size()).isEqualTo(3);
  }

  @Test
  void aLakeKeepsItsWater() {
    List<Table> michigan = List.of(csv("s.csv", "lon,lat", "-87,42.5", "-87,43.5", "-87.3,43"));
    Result lake = Analysis.FRAME.run(michigan, settings(HULL, 10));
    assertThat(column(lake, "area_km2"))
        .isEqualTo(
            column(
                Analysis.FRAME.run(michigan, settings(HULL, 10, SHORELINE, "none")), "area_km2"));
    assertThat(notices(lake)).contains("lake");
  }

  /** One disc; and two whose centres are a radius apart, which cover 4π/3 + √3/2 radii squared. */
  @Test
  void reachGivesEachSurveyItsOwnFrame() {
    List<Table> data = List.of(csv("s.csv", "p,x,y,v", "1,0,0,3", "2,50000,0,2", "2,90000,0,4"));
    Settings reach = AT_SEA.with(REACH, "40").with(BY, "p");
    double[] areasKm2 = {Math.PI * 1600, (4 * Math.PI / 3 + Math.sqrt(3) / 2) * 1600};
    Result index = Analysis.INDEX.run(data, reach);
    assertThat(column(index, "area_km2")).containsExactly(areasKm2, within(4.0));
    assertThat(column(index, "total"))
        .containsExactly(new double[] {3 * areasKm2[0], 3 * areasKm2[1]}, within(12.0));
    assertThat(column(Analysis.FRAME.run(data, reach), "area_km2"))
        .isEqualTo(column(index, "area_km2"));
    assertThat(column(Analysis.AREAS.run(data, reach), "area_km2"))
        .containsExactly(new double[] {areasKm2[0], areasKm2[1] / 2, areasKm2[1] / 2}, within(4.0));
    assertThatThrownBy(() -> Analysis.SDMTMB.run(data, reach.with(GRID, "10")))
        .hasMessageContaining("one frame");
    assertThatThrownBy(() -> Analysis.INDEX.run(data, reach.with(HULL, "10")))
        .hasMessageContaining("cannot go with");
  }

  /** A band 100 km wide round a square of 200 km, with a lone station in the middle. */
  @Test
  void reachFillsWhatIsSurroundedAndKeepsWhatIsNot() {
    Table ring =
        frame(
            AT_SEA.with(REACH, "20"),
            lattice(0, 0, 81, 21, 5, 5),
            lattice(0, 300, 81, 21, 5, 5),
            lattice(0, 105, 21, 39, 5, 5),
            lattice(300, 105, 21, 39, 5, 5),
            lattice(200, 200, 1, 1, 0, 0));
    assertThat(ring.number(0, "area_km2"))
        .isCloseTo(grownKm2(400, 400, 20) - 160 * 160 + Math.PI * 400, withinPercentage(0.2));
    assertThat(ring.number(0, "parts")).isEqualTo(2);
    assertThat(ring.number(0, "holes")).isEqualTo(1);
  }

  /** R's sf gives the mean and the total over the survey's own cells. */
  @Test
  void theMackerelOf1992() {
    Path folder = Shared.folder().resolve("surveys/mackerel1992");
    List<Table> tows = Tables.read(folder.resolve("mack.csv"));
    Settings density = settings(VALUE, "egg.dens");
    Result given =
        Analysis.INDEX.run(
            tows, density.with(FRAME, Tables.read(folder.resolve("mackp.csv")).get(0)));
    assertThat(column(given, "mean")[0]).isCloseTo(43.312, withinPercentage(0.1));
    assertThat(eggs(given)).isCloseTo(2.49255e13, withinPercentage(0.1));
    assertThat(eggs(Analysis.INDEX.run(tows, density))).isCloseTo(2.49255e13, withinPercentage(15));
  }

  private static double eggs(Result index) {
    return column(index, "mean")[0] * column(index, "area_km2")[0] * 1e6;
  }

  @Test
  void noPeriodOf2019IsSpreadInSilence() {
    List<Table> tows = Tables.read(Shared.folder().resolve("surveys/mackerel2019/stations.csv"));
    Settings periods = settings(VALUE, "stage1", BY, "period");
    assertThat(Cases.texts(Analysis.INDEX.run(tows, periods), "flags"))
        .hasSize(6)
        .allMatch(flags -> flags.contains("thin_coverage"));
    assertThat(Cases.texts(Analysis.INDEX.run(tows, periods.with(REACH, "40")), "flags"))
        .hasSize(6)
        .noneMatch(flags -> flags.contains("thin_coverage") || flags.contains("assumed_frame"));
  }
}
