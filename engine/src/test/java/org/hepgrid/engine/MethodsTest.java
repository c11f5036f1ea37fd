package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.net;
import static org.hepgrid.engine.Cases.netTable;
import static org.hepgrid.engine.Cases.settings;

import java.util.ArrayList;
import java.util.List;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Lo's and Fissel's methods. At 14 °C eggs hatch in 3.2541 days, and a 2.5 mm larva is 4.0262 days
 * old.
 */
class MethodsTest {
  private static final Settings LO =
      settings(Option.METHOD, "lo1985", Option.TEMPERATURE, 14, Option.ALPHA, 0);

  /** A net with eggs and no larvae, so that with α = 0, P0 is its corrected eggs ÷ 3.2541. */
  private static String eggsOnly(
      int year, int month, int order, String gear, int station, int eggs) {
    return net(year + "0" + month, order, gear, year + "-0" + month + "-15T08:00:00Z", station)
        + ","
        + eggs
        + ",0";
  }

  private static List<Table> nets(String... rows) {
    return List.of(netTable("nets.csv", ",egg_count,larvae_count", rows));
  }

  @Test
  void stagedEggsGiveLosTable1() {
    Result fits =
        Analysis.STAGED.run(
            Tables.read(Shared.folder().resolve("tables/lo1985-table1-eggs.csv")),
            Settings.defaults());
    System.out.println(
        "Lo, Table 1: P0 "
            + java.util.Arrays.toString(column(fits, "p0"))
            + ", alpha "
            + java.util.Arrays.toString(column(fits, "alpha")));
    // She prints 9.76 and 0.33 for 1979; on her points R 4.2's nls() gives 9.78 and 0.3356.
    assertThat(column(fits, "p0")).containsExactly(new double[] {9.78, 11.46, 6.73}, within(0.005));
    assertThat(column(fits, "alpha"))
        .containsExactly(new double[] {0.3356, 0.38, 0.11}, within(0.005));
    assertThat(fits.table().number(1, "p0_se")).isCloseTo(1.27, within(0.005));
    assertThat(fits.table().number(1, "alpha_se")).isCloseTo(0.09, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"1968,C1,3.6", "1969,C1,3.04", "1980,CB,12.76"})
  void ringNetsTakeTheFactorOfTheirMesh(int year, String gear, double factor) {
    Settings equal = LO.with(Option.WEIGHTS, "equal").with(Option.RING_LARVAE, "2,1.5,1,1,1,1");
    Result hep =
        Analysis.HEP.run(
            nets(eggsOnly(year, 2, 1, gear, 60, 10), eggsOnly(year, 2, 2, "PV", 70, 999)), equal);
    assertThat(hep.table().number(0, "p0")).isCloseTo(10 * factor / 3.2541, withinPercentage(0.01));
    assertThat(flags(hep, 0).contains("assumed_ring_factors")).isEqualTo(gear.equals("C1"));
    assertThat(flags(hep, 0)).contains("assumed_temperature");
  }

  @Test
  void ringNetsWaitForTheUsersLarvalFactors() {
    List<Table> ring = nets(eggsOnly(1960, 2, 1, "C1", 60, 10));
    assertThatThrownBy(() -> Analysis.HEP.run(ring, LO)).hasMessageContaining("--ring-larvae");
    assertThatThrownBy(() -> Analysis.HEP.run(ring, LO.with(Option.RING_LARVAE, "2,1")))
        .hasMessageContaining("6 factors");
  }

  @Test
  void loTakesARegionWithNoTowsAsEmpty() {
    Result hep = Analysis.HEP.run(nets(eggsOnly(1980, 2, 1, "CB", 70, 10)), LO);
    double middleKm2 =
        Analysis.FRAME
            .run(List.of(), settings(Option.LINES, "75,95", Option.STATIONS, "65,85"))
            .table()
            .number(0, "area_km2");
    assertThat(hep.table().number(0, "p0"))
        .isCloseTo(127.6 / 3.2541 * middleKm2 / 255_516.4, withinPercentage(0.01));
    assertThat(Cases.notices(hep)).contains("regions are not printed", "taken to be empty");
  }

  @Test
  void fisselWeighsAStationsCruisesAlike() {
    List<Table> data =
        nets(
            eggsOnly(1990, 1, 1, "PV", 60, 10),
            eggsOnly(1990, 1, 2, "PV", 60, 10),
            eggsOnly(1990, 4, 1, "PV", 60, 40));
    Result hep = Analysis.HEP.run(data, LO.with(Option.METHOD, "fissel2011"));
    assertThat(column(hep, "p0")).containsExactly(new double[] {25 * 1.1 / 3.2541}, within(1e-3));
    assertThat(flags(hep, 0)).contains("jackknife_variance");
  }

  @Test
  void fisselsErrorsCarryTheirCautionOnward() {
    List<Table> nets = List.of(Analysis.SIMULATE.run(List.of(), settings(Option.YEARS, 3)).table());
    Settings fissel = settings(Option.METHOD, "fissel2011", Option.ROUNDS, 50);
    Result hep = Analysis.HEP.run(nets, fissel);
    assertThat(flags(hep, 0)).contains("curve_error_only");
    assertThat(flags(Analysis.HEP.run(nets, fissel.with(Option.VARIANCE, "jackknife")), 0))
        .doesNotContain("curve_error_only");
    Settings keep = settings(Option.NEGATIVE_ALPHA, "keep");
    for (Result onward :
        List.of(
            Analysis.SS3.run(List.of(hep.table()), keep.with(Option.FLEET, 2)),
            Analysis.BIOMASS.run(List.of(hep.table()), keep.with(Option.DAILY_FECUNDITY, 30)))) {
      assertThat(Cases.notices(onward)).contains("leaves out most of the sampling error");
    }
  }

  @Test
  void eachComparedMethodHasItsAccount() {
    Result methods =
        Analysis.COMPARE.run(
            nets(eggsOnly(1990, 1, 1, "CB", 60, 10), eggsOnly(1990, 1, 2, "PV", 70, 10)),
            settings(Option.METHODS, true, Option.TEMPERATURE, 14, Option.ALPHA, 0));
    assertThat(methods.account())
        .contains(
            "noaa2016: 2 used", "fissel2011: 2 used", "lo1985: 1 left out: gear PV does not count");
  }

  @Test
  void stagedEggsOfTwoSeasonsAreNotPooled() {
    Table stages =
        Cases.csv(
            "stages.csv",
            "season,age_days,daily_production",
            "winter,1,8",
            "winter,2,4",
            "spring,3,20");
    assertThatThrownBy(() -> Analysis.STAGED.run(List.of(stages), Settings.defaults()))
        .hasMessageContaining("several seasons");
  }

  @Test
  void series2CountsYolkSacLarvaeWithTheEggs() {
    List<String> eggs = new ArrayList<>();
    List<String> sizes = new ArrayList<>();
    for (int station : List.of(60, 70)) {
      String midnight = net("198002", station, "CB", "1980-02-15T08:00:00Z", station);
      eggs.add(midnight + ",50");
      sizes.addAll(List.of(midnight + ",2.5,20", midnight + ",3.75,6", midnight + ",4.75,4"));
    }
    List<Table> data =
        List.of(
            netTable("e", ",egg_count", eggs.toArray(String[]::new)),
            netTable("s", ",larvae_size,larvae_count", sizes.toArray(String[]::new)));
    Table hep =
        Analysis.HEP.run(data, LO.with(Option.WEIGHTS, "equal").with(Option.SERIES, "2")).table();
    // Lo's eq. 9A and 9B, with the stage ending at the age of a 2.5 mm larva.
    double alpha = hep.number(0, "alpha");
    assertThat(hep.number(0, "p0") * -Math.expm1(-alpha * 4.0262) / alpha)
        .isCloseTo(50 * 12.76 + 20 * 6.08, withinPercentage(0.01));
    assertThat(hep.number(0, "p0") * Math.exp(-alpha * 4.0262))
        .isCloseTo(
            hep.number(0, "ph") * Math.pow(4.0262 / 3.2541, -hep.number(0, "beta")),
            withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"lo1985,1", "lo1985,2", "fissel2011,1"})
  void eachSimulatedYearHasAnEstimateWithItsOwnIntervals(String method, String series) {
    List<Table> data = Tables.read(Shared.folder().resolve("reference/simulated"));
    Settings settings = settings(Option.METHOD, method, Option.SERIES, series);
    Result hep = Analysis.HEP.run(data, settings);
    assertThat(column(hep, "year")).containsExactly(2001, 2002, 2003, 2004, 2005);
    for (int row = 0; row < 5; row++) {
      assertThat(flags(hep, row)).doesNotContain("jackknife_variance");
      assertThat(hep.table().number(row, "p0"))
          .isStrictlyBetween(
              hep.table().number(row, "lower95"), hep.table().number(row, "upper95"));
      for (String rate : List.of("ph", "alpha", "beta")) {
        assertThat(hep.table().number(row, rate))
            .isStrictlyBetween(
                hep.table().number(row, rate + "_lower95"),
                hep.table().number(row, rate + "_upper95"));
      }
    }
    assertThat(column(Analysis.HEP.run(data, settings), "lower95"))
        .isEqualTo(column(hep, "lower95"));
  }

  @Test
  void theAnchovysOwnFileChangesNothingAndAnotherSpeciesGetsNoRingNet() {
    List<Table> data = List.of(Analysis.SIMULATE.run(List.of(), settings(Option.YEARS, 1)).table());
    Table file = Analysis.CONSTANTS.run(List.of(), Settings.defaults()).table();
    assertThat(column(Analysis.HEP.run(data, LO.with(Option.CONSTANTS, file)), "p0"))
        .isEqualTo(column(Analysis.HEP.run(data, LO), "p0"));
    java.io.StringWriter text = new java.io.StringWriter();
    Tables.writeCsv(file, text);
    Table sardine =
        Tables.parse("sardine.csv", text.toString().replace("Engraulis mordax", "Sardinops sagax"));
    assertThatThrownBy(
            () ->
                Analysis.HEP.run(
                    nets(eggsOnly(1960, 2, 1, "C1", 60, 10)), LO.with(Option.CONSTANTS, sardine)))
        .hasMessageContaining("no corrections for gear C1");
  }

  @Test
  void compareSetsTheThreeMethodsSideBySide() {
    List<Table> data = List.of(Analysis.SIMULATE.run(List.of(), settings(Option.YEARS, 1)).table());
    Result compare = Analysis.COMPARE.run(data, settings(Option.METHODS, true));
    assertThat(Cases.texts(compare, "method"))
        .containsExactly("noaa2016", "noaa2016", "fissel2011", "lo1985");
    assertThat(compare.table().number(3, "p0"))
        .isEqualTo(
            Analysis.HEP.run(data, settings(Option.METHOD, "lo1985")).table().number(0, "p0"));
    assertThatThrownBy(
            () ->
                Analysis.INDEX.run(data, settings(Option.VALUE, "eggs", Option.VARIANCE, "delta")))
        .hasMessageContaining("jackknife");
  }
}
