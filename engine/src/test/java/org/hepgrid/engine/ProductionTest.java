package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.flags;
import static org.hepgrid.engine.Cases.net;
import static org.hepgrid.engine.Cases.netTable;
import static org.hepgrid.engine.Cases.settings;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Made-up surveys worked by hand: vertical nets with a haul factor of 1, at 14 °C in February, with
 * equal weights. There the paper's equations give the figures below.
 */
class ProductionTest {
  private static final double INCUBATION_DAYS = 3.2541;
  private static final double FIRST_AGE_DAYS = 4.0262;
  private static final double SECOND_AGE_DAYS = 9.3567;
  private static final double FIRST_DURATION_DAYS = 3.7550;
  private static final double SECOND_DURATION_DAYS = 3.0490;
  private static final Percentage FIVE_FIGURES = withinPercentage(0.02);

  private final List<String> eggs = new ArrayList<>();
  private final List<String> lengths = new ArrayList<>();
  private final List<String> totals = new ArrayList<>();

  /** Adds a station; its larvae are pairs of length and count. */
  private String station(int year, int station, int eggCount, double... larvae) {
    String net = net(year + "02", station, "PV", year + "-02-15T20:00:00Z", station);
    eggs.add(net + "," + eggCount);
    lengths.add(net + ",15,0");
    for (int k = 0; k < larvae.length; k += 2) {
      lengths.add(net + "," + larvae[k] + "," + larvae[k + 1]);
    }
    return net;
  }

  private Result hep(Object... options) {
    return run(Analysis.HEP, options);
  }

  private Result run(Analysis analysis, Object... options) {
    List<Table> data = new ArrayList<>();
    data.add(netTable("eggs.csv", ",egg_count", eggs.toArray(String[]::new)));
    data.add(netTable("sizes.csv", ",larvae_size,larvae_count", lengths.toArray(String[]::new)));
    if (!totals.isEmpty()) {
      data.add(netTable("totals.csv", ",larvae_count", totals.toArray(String[]::new)));
    }
    return analysis.run(
        data,
        settings(options)
            .with(Option.MONTHS, "winter=2")
            .with(Option.WEIGHTS, "equal")
            .with(Option.TEMPERATURE, 14));
  }

  private static void assertCell(Result result, int row, String column, double expected) {
    assertThat(result.table().number(row, column)).as(column).isCloseTo(expected, FIVE_FIGURES);
  }

  @Test
  void twoClassesFixTheLogLineAndTheEggsFixAlpha() {
    station(2001, 60, 300, 2.5, 40, 3.75, 5);
    station(2001, 70, 300, 2.5, 40, 3.75, 5);
    station(2001, 80, 0);
    double first = 40 * 1.46 / FIRST_DURATION_DAYS;
    double beta =
        Math.log(first / (5 * 1.37 / SECOND_DURATION_DAYS))
            / Math.log(SECOND_AGE_DAYS / FIRST_AGE_DAYS);
    double hatching = first * Math.pow(FIRST_AGE_DAYS / INCUBATION_DAYS, beta);
    Result hep = hep();
    assertCell(hep, 0, "beta", beta);
    assertCell(hep, 0, "ph", hatching);
    assertCell(hep, 0, "positive_stations", 2);
    // Both sides of eq. 14, and P0 = Ph + α·m over two thirds of the frame.
    double alpha = hep.table().number(0, "alpha");
    assertThat(Math.expm1(alpha * INCUBATION_DAYS) / alpha).isCloseTo(330 / hatching, FIVE_FIGURES);
    assertCell(hep, 0, "p0", (hatching + alpha * 330) * 2 / 3);
    assertThat(flags(hep, 0)).contains("sparse_replicates", "assumed_temperature");
  }

  /** R 4.2's nls() on the class means, with ages from the paper's equations. */
  @Test
  void leastSquaresAgreesWithR() {
    station(2001, 60, 100, 2.5, 40, 3.75, 10, 4.75, 4, 6.75, 1);
    station(2001, 70, 100, 3.0, 20, 4.75, 2, 5.75, 2);
    Result hep = hep(Option.FIT, "nls");
    assertThat(hep.table().number(0, "ph")).isCloseTo(28.766928327, withinPercentage(1e-5));
    assertThat(hep.table().number(0, "beta")).isCloseTo(2.479226299, withinPercentage(1e-5));
  }

  @Test
  void noEggsAndOneStationOfLarvaeTakeTheGivenAlphaAndBeta() {
    station(2001, 60, 0, 2.5, 10);
    station(2001, 70, 0);
    Result hep = hep(Option.BETA, 2, Option.ALPHA, 0.5);
    double hatching =
        10 * 1.46 / FIRST_DURATION_DAYS * Math.pow(FIRST_AGE_DAYS / INCUBATION_DAYS, 2);
    double atTheStation = hatching * Math.exp(0.5 * INCUBATION_DAYS);
    assertCell(hep, 0, "p0", atTheStation / 2);
    // The replicates are exactly 0 and the station's own value.
    assertCell(hep, 0, "se", atTheStation / 2);
    assertThat(flags(hep, 0)).contains("mean_beta", "no_eggs");
    assertThatThrownBy(() -> hep(Option.BETA, 2)).hasMessageContainingAll("2001-winter", "--alpha");
    assertThatThrownBy(() -> hep(Option.ALPHA, 2)).hasMessageContainingAll("2001-winter", "--beta");
  }

  /** With β = 0, production is flat: Ph is the larvae over the days that they stand for. */
  @ParameterizedTest
  @CsvSource({"poisson", "nls"})
  void everyFitTakesAGivenBeta(String fit) {
    station(2001, 60, 0, 2.5, 10);
    // Least squares gives the mean of eight classes; the classes span 2.5 to 10.25 mm, 21.37632
    // days (R).
    double hatching = fit.equals("nls") ? 14.6 / FIRST_DURATION_DAYS / 8 : 14.6 / 21.37632;
    assertCell(hep(Option.FIT, fit, Option.BETA, 0, Option.ALPHA, 0), 0, "ph", hatching);
  }

  @Test
  void noLarvaeRestsOnTheEggsWhichIncludeShortLarvae() {
    station(2001, 60, 70, 2.0, 30, 10.25, 5);
    station(2001, 70, 0, 12, 5);
    Result hep = hep(Option.ALPHA, 0.5);
    assertCell(hep, 0, "p0", 110 * 0.5 / (1 - Math.exp(-0.5 * INCUBATION_DAYS)) / 2);
    assertThat(flags(hep, 0)).contains("no_larvae");
    assertThat(Cases.notices(hep)).contains("30 are shorter and count as eggs, and 10 are longer");
  }

  @Test
  void aStationsShareOfProductionIsItsShareOfTheEggsOrElseOfTheLarvae() {
    station(2001, 60, 300, 2.5, 40, 3.75, 5);
    station(2001, 70, 100, 2.5, 10, 3.75, 5);
    station(2002, 60, 0, 2.5, 40);
    station(2002, 70, 0, 2.5, 10);
    Result influence = run(Analysis.INFLUENCE);
    assertCell(influence, 0, "share", 0.75);
    assertCell(influence, 2, "share", 0.8);
    assertCell(influence, 1, "estimate", hep().table().number(0, "p0"));
  }

  @Test
  void nothingCaughtIsZero() {
    station(2001, 60, 0);
    station(2001, 70, 0);
    Result hep = hep();
    assertThat(hep.table().number(0, "p0")).isZero();
    assertThat(hep.table().number(0, "se")).isZero();
    assertThat(flags(hep, 0)).contains("nothing_caught");
  }

  @Test
  void sparseSurveysTakeThePlainMeansOfTheOthersNegativeAlphaIncluded() {
    for (int station : List.of(60, 70)) {
      station(2001, station, 900, 2.5, 40, 3.75, 5);
      station(2002, station, 20, 2.5, 40, 3.75, 20);
      station(2003, station, 0, 2.5, 10);
    }
    Result hep = hep(Option.ALPHA, 4);
    Table table = hep.table();
    assertThat(flags(hep, 1)).contains("negative_alpha");
    assertCell(hep, 2, "beta", (table.number(0, "beta") + table.number(1, "beta")) / 2);
    assertCell(hep, 2, "alpha", (table.number(0, "alpha") + table.number(1, "alpha")) / 2);
    assertThat(Cases.notices(hep)).contains("--alpha has no effect here");
    assertCell(hep(Option.SURVEY, "2003-winter"), 0, "p0", table.number(2, "p0"));
  }

  /** With tI the same in both, the two surveys' eggs and larvae must balance under their kernel. */
  @Test
  void pooledMortalityBalancesEggsAgainstLarvae() {
    for (int station : List.of(60, 70)) {
      station(2001, station, 900, 2.5, 40, 3.75, 5);
      station(2005, station, 100, 2.5, 40, 3.75, 5);
    }
    Result alone = hep();
    Result pooled = hep(Option.MORTALITY, "pooled");
    double[] eggsPer10m2 =
        column(run(Analysis.INDEX, Option.VALUE, "eggs", Option.CORRECTED, true), "mean");
    double[] hatching = column(alone, "ph");
    // Four years apart is one standard deviation of the kernel.
    double kernel = Math.exp(-0.5);
    // The second survey is the smaller, so it counts in full.
    int own = 1;
    double alpha = pooled.table().number(own, "alpha");
    double perEgg = alpha / (1 - Math.exp(-alpha * INCUBATION_DAYS));
    double perLarva = Math.exp(alpha * INCUBATION_DAYS);
    assertThat(perEgg * (eggsPer10m2[own] + kernel * eggsPer10m2[1 - own]))
        .isCloseTo(perLarva * (hatching[own] + kernel * hatching[1 - own]), FIVE_FIGURES);
    assertCell(pooled, own, "p0", 0.4 * perEgg * eggsPer10m2[own] + 0.6 * perLarva * hatching[own]);
  }

  @Test
  void aBoomShowsInFullThoughItsEggsAndLarvaeDisagreeWithItsNeighbours() {
    station(2001, 60, 900, 2.5, 40, 3.75, 5);
    station(2001, 70, 900, 2.5, 40, 3.75, 5);
    station(2002, 60, 100, 2.5, 400, 3.75, 50);
    station(2002, 70, 100, 2.5, 400, 3.75, 50);
    double before = hep(Option.MORTALITY, "pooled").table().number(1, "p0");
    eggs.subList(2, 4).clear();
    lengths.subList(6, 12).clear();
    station(2002, 60, 1000, 2.5, 4000, 3.75, 500);
    station(2002, 70, 1000, 2.5, 4000, 3.75, 500);
    assertCell(hep(Option.MORTALITY, "pooled"), 1, "p0", 10 * before);
  }

  @Test
  void aSurveyWithNoNeighboursKeepsItsOwnMortalityAndSaysSo() {
    for (int station : List.of(60, 70)) {
      station(1970, station, 900, 2.5, 40, 3.75, 5);
      station(2005, station, 2, 2.5, 80, 3.75, 10);
    }
    Result pooled = hep(Option.MORTALITY, "pooled");
    assertCell(pooled, 0, "p0", hep().table().number(0, "p0"));
    assertThat(flags(pooled, 0)).contains("lone_mortality").doesNotContain("alpha_at_bound");
    // Too few eggs for the larvae: mortality stops at zero, where the paper's is negative.
    assertThat(pooled.table().number(1, "alpha")).isZero();
    assertThat(flags(pooled, 1)).contains("lone_mortality", "alpha_at_bound");
  }

  @Test
  void aPoolWithNoLarvaeFollowsTheRuleForASparseSurvey() {
    station(2001, 60, 900);
    station(2001, 70, 300);
    assertCell(
        hep(Option.MORTALITY, "pooled", Option.ALPHA, 0.5),
        0,
        "p0",
        hep(Option.ALPHA, 0.5).table().number(0, "p0"));
    assertThatThrownBy(() -> hep(Option.MORTALITY, "pooled")).hasMessageContaining("--alpha");
  }

  @Test
  void larvaeThatWereCountedButNotMeasuredAreNeverZeros() {
    totals.add(station(2001, 60, 300, 2.5, 40, 3.75, 5) + ",45");
    totals.add(station(2001, 70, 300, 2.5, 40, 3.75, 5) + ",135");
    totals.add(station(2001, 80, 300) + ",99");
    totals.add(station(2002, 80, 300) + ",99");
    Result hep = hep();
    assertCell(hep, 0, "stations", 2);
    assertThat(flags(hep, 0)).contains("unmeasured_nets", "uneven_lengths");
    assertThat(flags(hep, 1)).contains("no_lengths");
    assertThat(hep.account()).contains("1 left out: its larvae were counted but not all measured");
  }

  @Test
  void aCorrectedIndexAppliesExtrusionAndAvoidance() {
    String noon = net("200101", 1, "CB", "2001-01-15T20:00:00Z", 60);
    List<Table> data =
        List.of(
            netTable("eggs.csv", ",egg_count", noon + ",2"),
            netTable(
                "sizes.csv",
                ",larvae_size,larvae_count",
                noon + ",2.5,1",
                noon + ",2.0,1",
                noon + ",11,7"));
    Settings corrected = settings(Option.CORRECTED, true);
    assertCell(
        Analysis.INDEX.run(data, corrected.with(Option.VALUE, "eggs")), 0, "mean", 3 * 12.76);
    // 6.08 ÷ exp(−0.229 × 2.5).
    assertCell(
        Analysis.INDEX.run(data, corrected.with(Option.VALUE, "larvae")), 0, "mean", 10.7780);
    assertCell(Analysis.INDEX.run(data, settings(Option.VALUE, "larvae")), 0, "mean", 9);
  }
}
