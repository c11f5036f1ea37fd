package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The water that is far from any station. The frame is a square of 100 km unless named. */
class CoverageTest {
  private static final Settings SQUARE = Cases.squareKm(0, 100).with(Option.VALUE, "v");
  private static final Settings BY_TRIP = SQUARE.with(Option.BY, "trip");

  /** Rows of a lattice that starts half a step from the origin. */
  private static String lattice(String trip, int columns, double eastKm, int rows, double northKm) {
    return IntStream.range(0, columns * rows)
        .mapToObj(
            k ->
                trip
                    + ","
                    + (k % columns + 0.5) * eastKm * 1000
                    + ","
                    + (Math.floorDiv(k, columns) + 0.5) * northKm * 1000
                    + ",1")
        .collect(Collectors.joining("\n"));
  }

  private static List<Table> trips(String... rows) {
    return List.of(Cases.csv("trips.csv", "trip,x,y,v", String.join("\n", rows)));
  }

  private static List<String> thin(Result result, String... key) {
    Table table = result.table();
    return IntStream.range(0, table.size())
        .filter(row -> Cases.flags(result, row).contains("thin_coverage"))
        .mapToObj(
            row ->
                Stream.of(key).map(name -> table.text(row, name)).collect(Collectors.joining("-")))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "corner"})
  void theSeriesSetsTheSpacingWhicheverSurveysAreChosen(String chosen) {
    List<Table> data = trips(lattice("whole", 5, 20, 5, 20), "corner,0,0,1");
    Table far =
        Analysis.MAP
            .run(data, chosen.isEmpty() ? BY_TRIP : BY_TRIP.with(Option.SURVEY, chosen))
            .attachment("far");
    assertThat(far.size()).isEqualTo(1);
    assertThat(far.number(0, "spacing_km")).isCloseTo(20, within(1e-6));
    // All but a quarter circle of 20 km.
    assertThat(far.number(0, "far_share")).isCloseTo(1 - Math.PI / 100, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(names = {"INDEX", "COMPARE", "AREAS", "INFLUENCE", "MAP", "SDMTMB"})
  void everyTableCarriesTheFlag(Analysis analysis) {
    Result result =
        analysis.run(trips(lattice("whole", 5, 20, 5, 20), lattice("half", 2, 20, 5, 20)), BY_TRIP);
    assertThat(thin(result, "trip")).containsExactly("half");
    assertThat(Cases.notices(result)).contains("Flag thin_coverage");
  }

  @Test
  void transectsAreSpacedByTheGapBetweenThem() {
    assertThat(
            Analysis.MAP.run(trips(lattice("a", 4, 25, 200, 0.5)), SQUARE).attachment("far").size())
        .isZero();
    // Two of the four lines: the spacing is √2 × 12.5 km, and the last line is at 37.5 km.
    Table far = Analysis.MAP.run(trips(lattice("a", 2, 25, 200, 0.5)), SQUARE).attachment("far");
    assertThat(far.number(0, "far_share"))
        .isCloseTo((62.5 - 12.5 * Math.sqrt(2)) / 100, within(1e-3));
  }

  @Test
  void aSurveyAloneIsThinIfItKeepsToOneLineOrToCorners() {
    assertThat(thin(Analysis.INDEX.run(trips(lattice("a", 1, 100, 50, 2)), SQUARE), "stations"))
        .containsExactly("50");
    String opposite =
        IntStream.range(0, 25)
            .mapToObj(
                k -> "a," + (98 - 4 * (k % 5)) + "e3," + (98 - 4 * Math.floorDiv(k, 5)) + "e3,1")
            .collect(Collectors.joining("\n"));
    assertThat(
            thin(Analysis.INDEX.run(trips(lattice("a", 5, 4, 5, 4), opposite), SQUARE), "stations"))
        .containsExactly("50");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 300, 3000})
  void randomStationsAreNotThin(int stations) {
    Random random = new Random(stations);
    String[] rows =
        Stream.generate(() -> "a," + random.nextDouble(1e5) + "," + random.nextDouble(1e5) + ",1")
            .limit(stations)
            .toArray(String[]::new);
    assertThat(thin(Analysis.INDEX.run(trips(rows), SQUARE), "stations")).isEmpty();
  }

  @Test
  void repeatedTowsDoNotNarrowTheSpacing() {
    Random random = new Random(1);
    String[] rows =
        IntStream.range(0, 500)
            .mapToObj(
                k ->
                    "a,"
                        + (1e4 + 2e4 * (k % 5) + random.nextDouble(100))
                        + ","
                        + (1e4 + 2e4 * Math.floorDiv(k, 100) + random.nextDouble(100))
                        + ",1")
            .toArray(String[]::new);
    assertThat(thin(Analysis.INDEX.run(trips(rows), SQUARE), "stations")).isEmpty();
  }

  @Test
  void theShortCruisesOfCalcofiAreThin() {
    Result eggs =
        Analysis.INDEX.run(
            Tables.read(Shared.folder().resolve("calcofi/anchovy")),
            settings(Option.VALUE, "eggs"));
    assertThat(thin(eggs, "year", "season"))
        .containsExactly("1982-winter", "1983-winter", "2014-winter");
  }

  @Test
  void aPeriodThatVisitsOneCornerIsThin() {
    Path folder = Shared.folder().resolve("cases/frames");
    Result result =
        Analysis.INDEX.run(
            Tables.read(folder.resolve("one-corner.csv")),
            settings(Option.VALUE, "dep", Option.BY, "period")
                .with(Option.FRAME, Tables.read(folder.resolve("one-corner.wkt")).get(0)));
    assertThat(thin(result, "period")).containsExactly("2");
  }
}
