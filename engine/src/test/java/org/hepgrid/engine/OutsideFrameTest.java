package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.sitesKm;
import static org.hepgrid.engine.Cases.texts;

import java.util.List;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stations and surveys outside the frame, which is a square of 10 km unless named. */
class OutsideFrameTest {
  private static final Settings SQUARE = Cases.squareKm(0, 10).with(Option.VALUE, "v");
  private static final List<Table> TRIPS =
      List.of(
          Cases.csv(
              "trips.csv",
              "trip,x,y,v",
              "in,2e3,5e3,1",
              "in,8e3,5e3,3",
              "beside,12e3,2e3,5",
              "beside,12e3,8e3,7",
              "beside,15e3,5e3,7",
              "away,900e3,5e3,9"));

  @ParameterizedTest
  @EnumSource(names = {"INDEX", "COMPARE", "AREAS", "INFLUENCE", "MAP", "SDMTMB", "REPORT"})
  void aSurveyOutsideTheFrameHasNoRow(Analysis analysis) {
    Result result = analysis.run(TRIPS, SQUARE.with(Option.BY, "trip"));
    assertThat(texts(result, "trip")).containsOnly("in");
    assertThat(Cases.notices(result))
        .contains("stations of beside are outside", "stations of away are outside");
    assertThat(String.join("\n", result.account()))
        .contains("2 used", "4 left out: all the stations of its survey are outside");
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEX", "COMPARE", "AREAS", "INFLUENCE", "SDMTMB"})
  void chosenAloneItLeavesAnEmptyTable(Analysis analysis) {
    for (String trip : List.of("beside", "away")) {
      Result result = analysis.run(TRIPS, SQUARE.with(Option.BY, "trip").with(Option.SURVEY, trip));
      assertThat(result.table().size()).isZero();
      assertThat(Cases.notices(result)).contains("stations of " + trip + " are outside");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MAP", "REPORT"})
  void chosenAloneItLeavesNothingToDraw(Analysis analysis) {
    assertThatThrownBy(
            () -> analysis.run(TRIPS, SQUARE.with(Option.BY, "trip").with(Option.SURVEY, "beside")))
        .hasMessageContaining("outside the frame");
  }

  @ParameterizedTest
  @ValueSource(strings = {"voronoi", "equal", "idw"})
  void stationsJustOutsideOrAllRoundStillServe(String weights) {
    Settings settings = SQUARE.with(Option.WEIGHTS, weights);
    assertThat(column(Analysis.INDEX.run(sitesKm(10.1, 2, 1, 10.1, 8, 3), settings), "mean"))
        .containsExactly(new double[] {2}, within(1e-6));
    assertThat(
            column(
                Analysis.INDEX.run(sitesKm(-4, -4, 1, 14, -4, 2, -4, 14, 3, 14, 14, 6), settings),
                "mean"))
        .containsExactly(new double[] {3}, within(1e-6));
  }

  @Test
  void underEqualWeightsAStationOutsideCountsByItsArea() {
    Settings equal = SQUARE.with(Option.WEIGHTS, "equal");
    // 10 km² at 4 km is 10 ÷ 8² of a station; 34.5 km² at 0.1 km is a whole one.
    assertThat(column(Analysis.INDEX.run(sitesKm(4, 5, 0, 14, 5, 74), equal), "mean"))
        .containsExactly(new double[] {10}, within(1e-9));
    assertThat(column(Analysis.INDEX.run(sitesKm(3, 5, 0, 10.1, 5, 74), equal), "mean"))
        .containsExactly(new double[] {37}, within(1e-9));
  }

  @Test
  void aStationWithNoAreaTakesItsNeighboursInAReplicate() {
    // Without the station at 8 km, the cells of those at 2 and 13 km meet at 7.5 km.
    Result result = Analysis.INFLUENCE.run(sitesKm(2, 5, 0, 8, 5, 0, 13, 5, 40), SQUARE);
    assertThat(column(result, "estimate")).containsOnly(0);
    assertThat(column(result, "estimate_without"))
        .containsExactly(new double[] {0, 10}, within(1e-9));
  }

  @Test
  void calcofisNorthernLinesDoNotSpeakForTheCoreFrame() {
    Result result =
        Analysis.INDEX.run(
            Tables.read(Shared.folder().resolve("calcofi/anchovy")),
            settings(
                Option.VALUE,
                "larvae",
                Option.PATTERN,
                "113",
                Option.SURVEY,
                "2003-spring,2009-spring",
                Option.WEIGHTS,
                "equal"));
    assertThat(texts(result, "year")).containsExactly("2003");
    // By hand: the 66 stations in the frame hold 1,876.68 larvae per 10 m² between them.
    assertThat(result.table().number(0, "mean")).isCloseTo(1876.68 / 66, within(0.005));
  }
}
