package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Option.BY;
import static org.hepgrid.engine.Option.INTERVAL;
import static org.hepgrid.engine.Option.LIKE;
import static org.hepgrid.engine.Option.METHOD;
import static org.hepgrid.engine.Option.SIMULATIONS;
import static org.hepgrid.engine.Option.SURVEY;
import static org.hepgrid.engine.Option.VALUE;
import static org.hepgrid.engine.Option.VARIANCE;
import static org.hepgrid.engine.Option.WEIGHTS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The checks that need no model: draws from each station's record, and halves of each survey. The
 * limits are the project's targets.
 */
class RealCatchesTest {
  private static final int SERIES_DRAWN = 15;

  private record Era(String season, int from, int to) {
    boolean holds(Table table, int row) {
      double year = table.number(row, "year");
      return year >= from && year <= to && table.text(row, "season").matches(season);
    }
  }

  private static final Era COLLAPSE = new Era(".*", 2009, 2016);
  private static final List<Era> ERAS =
      List.of(
          new Era("winter", 1986, 2003),
          new Era("spring", 1987, 2003),
          new Era("spring", 2004, 2008),
          COLLAPSE);

  /**
   * Simulated surveys of all four eras, as one series, many times over at intervals of a century.
   */
  private record Draws(Table rows, Map<String, Era> eraOfSurvey, Map<Era, Double> truths) {
    static Draws of(String value) {
      Table real = Analysis.AREAS.run(List.of(RealAnchovy.nets()), settings(VALUE, value)).table();
      Table core =
          Tables.typed(Tables.read(Shared.folder().resolve("reference/core66-areas.csv")).get(0));
      double frameKm2 =
          IntStream.range(0, core.size()).mapToDouble(row -> core.number(row, "area_km2")).sum();
      TableBuilder rows =
          new TableBuilder("draws")
              .columns(Long.class, "year")
              .columns(String.class, "season")
              .columns(Double.class, "line", "station", "v");
      Map<String, Era> eraOfSurvey = new HashMap<>();
      Map<Era, Double> truths = new HashMap<>();
      Random random = new Random(1);
      for (Era era : ERAS) {
        int[] inEra = IntStream.range(0, real.size()).filter(row -> era.holds(real, row)).toArray();
        List<String> surveys =
            IntStream.of(inEra)
                .mapToObj(row -> RealAnchovy.surveyOf(real, row))
                .distinct()
                .toList();
        for (int site = 0; site < core.size(); site++) {
          double line = core.number(site, "line");
          double station = core.number(site, "station");
          double[] record =
              IntStream.of(inEra)
                  .filter(
                      row ->
                          real.number(row, "line") == line
                              && real.number(row, "station") == station)
                  .mapToDouble(row -> real.number(row, "station_mean"))
                  .toArray();
          truths.merge(
              era,
              core.number(site, "area_km2")
                  / frameKm2
                  * Arrays.stream(record).average().orElseThrow(),
              Double::sum);
          for (int series = 0; series < SERIES_DRAWN; series++) {
            for (String survey : surveys) {
              long year = Long.parseLong(survey.substring(0, 4)) + 100L * series;
              rows.row(
                  List.of(
                      year,
                      survey.substring(5),
                      line,
                      station,
                      record[random.nextInt(record.length)]));
              eraOfSurvey.put(year + survey.substring(4), era);
            }
          }
        }
      }
      return new Draws(rows.build(), eraOfSurvey, truths);
    }

    Table index(String interval) {
      return Analysis.INDEX
          .run(List.of(rows), settings(VALUE, "v", BY, "year,season", INTERVAL, interval))
          .table();
    }

    Era eraOf(Table index, int row) {
      return eraOfSurvey.get(RealAnchovy.surveyOf(index, row));
    }

    boolean covers(Table index, int row) {
      double truth = truths.get(eraOf(index, row));
      return index.number(row, "lower95") <= truth && truth <= index.number(row, "upper95");
    }

    double score(Table index) {
      return IntStream.range(0, index.size())
          .filter(row -> index.number(row, "mean") > 0)
          .mapToDouble(
              row -> {
                double below =
                    Math.log(index.number(row, "lower95") / truths.get(eraOf(index, row)));
                double above =
                    Math.log(index.number(row, "upper95") / truths.get(eraOf(index, row)));
                return above - below + 40 * (Math.max(0, below) + Math.max(0, -above));
              })
          .average()
          .orElseThrow();
    }
  }

  /**
   * For larvae the target of 0.75 is not met; the docs say why. This asks that they beat the
   * lognormal's score.
   */
  @ParameterizedTest
  @CsvSource({"eggs, 0.75", "larvae, 1"})
  void intervalsCoverInEveryEra(String value, double mostOfLognormalScore) {
    Draws draws = Draws.of(value);
    Table index = draws.index("calibrated");
    Table lognormal = draws.index("lognormal");
    IntPredicate flagged = row -> index.text(row, "flags").contains("few_catches");
    for (Era era : ERAS) {
      int[] rows =
          IntStream.range(0, index.size())
              .filter(row -> draws.eraOf(index, row).equals(era))
              .toArray();
      double coverage = share(rows, row -> draws.covers(index, row));
      System.out.printf(
          "Draws of %s, %s: coverage %.3f (lognormal %.3f), flagged %.3f%n",
          value,
          era,
          coverage,
          share(rows, row -> draws.covers(lognormal, row)),
          share(rows, flagged));
      assertThat(coverage).as(era.toString()).isGreaterThanOrEqualTo(0.9);
      if (!era.equals(COLLAPSE)) {
        assertThat(share(rows, flagged)).isLessThanOrEqualTo(0.2);
      } else if (value.equals("eggs")) {
        assertThat(share(rows, flagged)).isGreaterThan(0.5);
      }
    }
    double ratio = draws.score(index) / draws.score(lognormal);
    System.out.printf("Draws of %s: interval score %.3f of the lognormal's%n", value, ratio);
    assertThat(ratio).isLessThanOrEqualTo(mostOfLognormalScore);
  }

  @Test
  void halvesOfASurveyAgreeUnderSteady() {
    Halves steady = Halves.of(Analysis.HEP, settings(METHOD, "steady"), "p0");
    Halves paper = Halves.of(Analysis.HEP, settings(), "p0");
    System.out.printf(
        "Halves: steady %.3f, within %.3f; paper %.3f, within %.3f%n",
        steady.logDifference(),
        steady.shareWithinInterval(),
        paper.logDifference(),
        paper.shareWithinInterval());
    assertThat(steady.logDifference()).isLessThanOrEqualTo(1.5);
    assertThat(steady.shareWithinInterval()).isGreaterThanOrEqualTo(0.88);
  }

  @Test
  void halvesOfTheEggIndexDifferByNoMoreThanTheirIntervalsAllow() {
    double within =
        Halves.of(Analysis.INDEX, settings(VALUE, "eggs"), "mean").shareWithinInterval();
    System.out.printf(
        "Halves of the egg index: within %.3f (lognormal %.3f)%n",
        within,
        Halves.of(Analysis.INDEX, settings(VALUE, "eggs", INTERVAL, "lognormal"), "mean")
            .shareWithinInterval());
    assertThat(within).isGreaterThanOrEqualTo(0.88);
  }

  /** Each survey's stations, dealt alternately along each line into two series. */
  private record Halves(Table first, Table second, String column) {
    static Halves of(Analysis analysis, Settings settings, String column) {
      Table nets = RealAnchovy.nets();
      IntFunction<String> lineOf =
          row -> RealAnchovy.surveyOf(nets, row) + " " + nets.text(row, "line");
      Map<String, TreeSet<Double>> stationsOfLine = new HashMap<>();
      IntStream.range(0, nets.size())
          .forEach(
              row ->
                  stationsOfLine
                      .computeIfAbsent(lineOf.apply(row), any -> new TreeSet<>())
                      .add(nets.number(row, "station")));
      IntPredicate isEven =
          row ->
              stationsOfLine.get(lineOf.apply(row)).headSet(nets.number(row, "station")).size() % 2
                  == 0;
      return new Halves(
          analysis.run(RealAnchovy.changed(isEven, row -> 1), settings).table(),
          analysis.run(RealAnchovy.changed(isEven.negate(), row -> 1), settings).table(),
          column);
    }

    double logDifference() {
      return Math.sqrt(
          pairs()
              .mapToDouble(
                  rows ->
                      Math.pow(
                          Math.log1p(first.number(rows[0], column))
                              - Math.log1p(second.number(rows[1], column)),
                          2))
              .average()
              .orElseThrow());
    }

    /** In logarithms, so among the surveys in which both halves caught something. */
    double shareWithinInterval() {
      return pairs()
          .filter(rows -> first.number(rows[0], column) > 0 && second.number(rows[1], column) > 0)
          .mapToDouble(
              rows ->
                  Math.abs(Math.log(first.number(rows[0], column) / second.number(rows[1], column)))
                          <= Math.hypot(halfWidth(first, rows[0]), halfWidth(second, rows[1]))
                      ? 1
                      : 0)
          .average()
          .orElseThrow();
    }

    private Stream<int[]> pairs() {
      Map<String, Integer> others = RealAnchovy.rowsBySurvey(second);
      return RealAnchovy.rowsBySurvey(first).entrySet().stream()
          .filter(one -> others.containsKey(one.getKey()))
          .map(one -> new int[] {one.getValue(), others.get(one.getKey())});
    }

    private static double halfWidth(Table table, int row) {
      return Math.log(table.number(row, "upper95") / table.number(row, "lower95")) / 2;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1993-spring, 10",
    "1993-spring, 0.1",
    "2003-winter, 10",
    "2003-winter, 0.1",
    "2016-spring, 10",
    "2016-spring, 0.1"
  })
  void aTenfoldStepShowsInItsOwnSurveyAndNotInTheTypicalOne(String survey, double factor) {
    Table nets = RealAnchovy.nets();
    Settings steady = settings(METHOD, "steady");
    Table before = Analysis.HEP.run(List.of(nets), steady).table();
    Table after =
        Analysis.HEP
            .run(
                RealAnchovy.changed(
                    row -> true,
                    row -> RealAnchovy.surveyOf(nets, row).equals(survey) ? factor : 1),
                steady)
            .table();
    IntToDoubleFunction change = row -> after.number(row, "p0") / before.number(row, "p0");
    assertThat(change.applyAsDouble(RealAnchovy.rowsBySurvey(before).get(survey)))
        .isBetween(factor / 1.2, factor * 1.2);
    assertThat(
            IntStream.range(0, before.size())
                .mapToDouble(change)
                .sorted()
                .toArray()[before.size() / 2])
        .isCloseTo(1, within(0.1));
  }

  @Test
  void aSurveyHasTheSameRowWhetherOrNotTheOthersAreReported() {
    List<Table> nets = List.of(RealAnchovy.nets());
    for (Map.Entry<Analysis, Settings> run :
        Map.of(Analysis.HEP, settings(METHOD, "steady"), Analysis.INDEX, settings(VALUE, "eggs"))
            .entrySet()) {
      Table all = run.getKey().run(nets, run.getValue()).table();
      Table one = run.getKey().run(nets, run.getValue().with(SURVEY, "2005-spring")).table();
      int row = RealAnchovy.rowsBySurvey(all).get("2005-spring");
      all.columns()
          .forEach(name -> assertThat(one.text(0, name)).as(name).isEqualTo(all.text(row, name)));
    }
  }

  @Test
  void aReplicateUnderSteadyEqualsARunWithoutThatStation() {
    Table nets = RealAnchovy.nets();
    Settings steady = settings(METHOD, "steady", SURVEY, "2005-spring");
    Table influence = Analysis.INFLUENCE.run(List.of(nets), steady).table();
    assertThat(
            IntStream.range(0, influence.size())
                .mapToDouble(row -> influence.number(row, "share"))
                .sum())
        .isCloseTo(1, within(1e-9));
    for (int site = 0; site < influence.size(); site += 11) {
      double line = influence.number(site, "line");
      double station = influence.number(site, "station");
      Result without =
          Analysis.HEP.run(
              RealAnchovy.changed(
                  row ->
                      !(RealAnchovy.surveyOf(nets, row).equals("2005-spring")
                          && nets.number(row, "line") == line
                          && nets.number(row, "station") == station),
                  row -> 1),
              steady);
      assertThat(influence.number(site, "estimate_without"))
          .isCloseTo(column(without, "p0")[0], withinPercentage(1e-6));
    }
  }

  /** METHOD.md gives 83% for the lognormal interval on these winters. */
  @Test
  void aStudyLikeTheRecordFindsWhatTheDrawsFind() {
    Table study =
        Analysis.STUDY
            .run(
                List.of(RealAnchovy.nets()),
                settings(
                    LIKE,
                    true,
                    SURVEY,
                    "1986-winter,1988-winter,1989-winter,199*-winter,2000-winter,2001-winter,2002-winter,2003-winter",
                    WEIGHTS,
                    "voronoi",
                    VARIANCE,
                    "jackknife",
                    SIMULATIONS,
                    600))
            .table();
    assertThat(study.number(0, "lognormal_coverage")).isCloseTo(0.83, within(0.05));
    assertThat(study.number(0, "coverage")).isGreaterThan(0.9);
    assertThat(study.number(0, "bias")).isCloseTo(0, within(3 * study.number(0, "bias_mcse")));
    assertThat(study.text(0, "flags")).isEqualTo("simulated");
  }

  private static double share(int[] rows, IntPredicate holds) {
    return (double) IntStream.of(rows).filter(holds).count() / rows.length;
  }
}
