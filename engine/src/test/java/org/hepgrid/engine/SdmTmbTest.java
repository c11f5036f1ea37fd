package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.texts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SdmTmbTest {
  private static final List<Table> POINTS =
      List.of(
          csv(
              "points.csv",
              "year,season,x,y,v",
              "2001,spring,1000,1000,1",
              "2001,winter,1000,1000,2",
              "2001,winter,2000,1000,3",
              "2004,spring,1000,1000,4"));

  private static Result grid(String wkt, double sideKm) {
    return Analysis.SDMTMB.run(
        POINTS, Cases.onPlane(wkt).with(Option.VALUE, "v").with(Option.GRID, sideKm));
  }

  @Test
  void givesEachSurveyATimeStepInOrderOfTime() {
    Result stations = Analysis.SDMTMB.run(POINTS, Cases.squareKm(0, 10).with(Option.VALUE, "v"));
    assertThat(column(stations, "value")).containsExactly(2, 3, 1, 4);
    assertThat(column(stations, "time_step")).containsExactly(1, 1, 2, 3);
    assertThat(stations.table().columns()).last().isEqualTo("time_step");
  }

  /** By hand: a right triangle with legs of 20 km has one whole square and two halves. */
  @Test
  void clipsTheSquaresAndRepeatsThemInEachTimeStep() {
    Result grid = grid("POLYGON((0 0,20000 0,0 20000,0 0))", 10);
    assertThat(column(grid, "time_step")).containsExactly(1, 1, 1, 2, 2, 2, 3, 3, 3);
    assertThat(texts(grid, "season").subList(2, 4)).containsExactly("winter", "spring");
    assertThat(Arrays.copyOfRange(column(grid, "area_km2"), 3, 6))
        .containsExactly(new double[] {100, 50, 50}, within(1e-9));
    assertThat(Arrays.copyOfRange(column(grid, "X"), 3, 6))
        .containsExactly(new double[] {5, 40 / 3.0, 10 / 3.0}, within(1e-9));
    assertThat(Arrays.copyOfRange(column(grid, "Y"), 3, 6))
        .containsExactly(new double[] {5, 10 / 3.0, 40 / 3.0}, within(1e-9));
  }

  /** By hand: 100 km² less an island of 4 km by 4 km in the middle. */
  @Test
  void keepsASquaresPointOffItsIsland() {
    Table grid =
        grid(
                "POLYGON((0 0,10000 0,10000 10000,0 10000,0 0),(3000 3000,7000 3000,7000 7000,3000 7000,3000 3000))",
                10)
            .table();
    assertThat(grid.number(0, "area_km2")).isCloseTo(84, within(1e-9));
    assertThat(Math.max(Math.abs(grid.number(0, "X") - 5), Math.abs(grid.number(0, "Y") - 5)))
        .isBetween(2.0, 5.0);
  }

  /** The core frame has 255,516.4 km², by PROJ and GEOS. */
  @ParameterizedTest
  @ValueSource(doubles = {7.3, 50, 10_000})
  void coversTheCoreFrameInEachOfTheStationsTimeSteps(double sideKm) {
    Settings settings = settings(Option.VALUE, "eggs", Option.SURVEY, "*-spring");
    Result grid = Analysis.SDMTMB.run(MadeUpNets.tables(), settings.with(Option.GRID, sideKm));
    Map<String, Double> ofGrid = areaOfEachStep(grid.table());
    assertThat(ofGrid.keySet())
        .containsExactly("1 2001", "2 2002", "3 2003")
        .isEqualTo(
            areaOfEachStep(Analysis.SDMTMB.run(MadeUpNets.tables(), settings).table()).keySet());
    assertThat(ofGrid.values())
        .allSatisfy(km2 -> assertThat(km2).isCloseTo(255_516.4, within(0.1)));
    assertThat(Arrays.stream(column(grid, "area_km2")).max().orElseThrow())
        .isLessThanOrEqualTo(sideKm * sideKm + 1e-9);
  }

  private static Map<String, Double> areaOfEachStep(Table table) {
    Map<String, Double> km2 = new TreeMap<>();
    for (int row = 0; row < table.size(); row++) {
      km2.merge(
          table.text(row, "time_step") + " " + table.text(row, "year"),
          table.number(row, "area_km2"),
          Double::sum);
    }
    return km2;
  }

  @Test
  void refusesTooFineAGridAndSaysThatWeightsAreIdle() {
    assertThatThrownBy(() -> grid("POLYGON((0 0,20000 0,0 20000,0 0))", 0.02))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--grid 0.02", "1,000,000 rows");
    Settings weighted =
        Cases.squareKm(0, 10)
            .with(Option.VALUE, "v")
            .with(Option.GRID, 5)
            .with(Option.WEIGHTS, "equal");
    assertThat(notices(Analysis.SDMTMB.run(POINTS, weighted)))
        .contains("--weights has no effect on a prediction grid");
  }
}
