package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.notices;
import static org.hepgrid.engine.Cases.settings;
import static org.hepgrid.engine.Cases.texts;

import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each command's output feeds the next with its error and its area. The catches are simulated, and
 * each table passes through CSV, as it does between two commands.
 */
class ChainsTest {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;
  private static final double EGGS_PER_TONNE = 30e6;
  private static final Settings KEEP = settings(Option.NEGATIVE_ALPHA, "keep");
  private static final Settings SPRING = KEEP.with(Option.SEASON, "spring");

  private static List<Table> saved(Result result) {
    StringWriter text = new StringWriter();
    Tables.writeCsv(result.table(), text);
    return List.of(Tables.parse(result.analysis().key() + ".csv", text.toString()));
  }

  /** A frame of the seed's own size, so that no default area can pass for it. */
  private static Settings frame(int seed) {
    return settings(
        Option.LINES, "75,95", Option.STATIONS, "20," + (121 + new Random(seed).nextInt(40)));
  }

  private static Result springs(Analysis analysis, int seed) {
    List<Table> nets =
        saved(
            Analysis.SIMULATE.run(
                List.of(), settings(Option.SEED, seed, Option.YEARS, 6, Option.STOCK, "large")));
    Settings settings = frame(seed).with(Option.SURVEY, "*-spring");
    return analysis.run(
        nets, analysis == Analysis.INDEX ? settings.with(Option.VALUE, "eggs") : settings);
  }

  private static Result staged(int seed) {
    Random random = new Random(seed);
    TableBuilder stages =
        new TableBuilder("stages").columns(Double.class, "year", "age_days", "daily_production");
    for (int year = 1980; year <= 1985; year++) {
      double spawned = 50 + 200 * random.nextDouble();
      for (int stage = 1; stage <= 6; stage++) {
        stages.row(
            List.of(
                (double) year,
                stage / 2.0,
                spawned * Math.exp(-0.3 * stage + 0.1 * random.nextGaussian())));
      }
    }
    return Analysis.STAGED.run(List.of(stages.build()), settings());
  }

  private static double[] bestErrors(Result estimates) {
    return column(
        estimates,
        Stream.of("se_calibrated", "se", "p0_se")
            .filter(estimates.table().columns()::contains)
            .findFirst()
            .orElseThrow());
  }

  private static void assertExported(Result estimates, String name, Settings settings) {
    Table index = Analysis.SS3.run(saved(estimates), settings.with(Option.FLEET, 2)).table();
    assertThat(index.size()).isEqualTo(6);
    for (int row = 0; row < index.size(); row++) {
      double estimate = estimates.table().number(row, name);
      // The standard deviation of a lognormal distribution with this mean.
      double error = estimate * Math.sqrt(Math.expm1(Math.pow(index.number(row, "se_log"), 2)));
      assertThat(index.number(row, "observation")).isCloseTo(estimate, withinPercentage(1e-9));
      assertThat(error).isCloseTo(bestErrors(estimates)[row], withinPercentage(1e-7));
      assertThat(index.text(row, "flags")).isEqualTo(estimates.table().text(row, "flags"));
    }
  }

  private static void assertRaised(Result estimates, Result biomass, double areaKm2) {
    double tonnesPerUnit = areaKm2 * TENS_OF_M2_PER_KM2 / EGGS_PER_TONNE;
    assertThat(biomass.table().size()).isEqualTo(6);
    for (int row = 0; row < biomass.table().size(); row++) {
      assertThat(biomass.table().number(row, "ssb_t"))
          .isCloseTo(tonnesPerUnit * estimates.table().number(row, "p0"), withinPercentage(1e-7));
      assertThat(biomass.table().number(row, "ssb_se_t"))
          .isPositive()
          .isCloseTo(tonnesPerUnit * bestErrors(estimates)[row], withinPercentage(1e-7));
      assertThat(biomass.table().text(row, "flags"))
          .startsWith(estimates.table().text(row, "flags"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everySeriesReachesStockSynthesisWithItsError(int seed) {
    assertExported(springs(Analysis.HEP, seed), "p0", KEEP);
    assertExported(springs(Analysis.INDEX, seed), "mean", KEEP);
    assertExported(staged(seed), "p0", KEEP.with(Option.MONTHS, "survey=3"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyProductionReachesBiomassWithItsErrorAndArea(int seed) {
    Settings fecundity = KEEP.with(Option.DAILY_FECUNDITY, 30);
    Result hep = springs(Analysis.HEP, seed);
    double frameKm2 = Analysis.FRAME.run(List.of(), frame(seed)).table().number(0, "area_km2");
    boolean hasArea = hep.table().columns().contains("area_km2");
    Result biomass = Analysis.BIOMASS.run(saved(hep), fecundity);
    assertRaised(hep, biomass, hasArea ? frameKm2 : 200_500);
    assertThat(notices(biomass)).contains(hasArea ? "own area_km2" : "no column area_km2");
    assertRaised(
        staged(seed),
        Analysis.BIOMASS.run(saved(staged(seed)), fecundity.with(Option.AREA, 900)),
        900);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void biomassReachesRecruitmentWithItsFlagsAndAWordOnItsError(int seed) {
    Result biomass =
        Analysis.BIOMASS.run(
            saved(springs(Analysis.HEP, seed)), SPRING.with(Option.DAILY_FECUNDITY, 30));
    Random random = new Random(seed);
    TableBuilder years =
        new TableBuilder("stock")
            .columns(Double.class, "year", "ssb_t", "ssb_se_t", "recruitment_t")
            .columns(String.class, "flags");
    Table table = biomass.table();
    for (int row = 0; row < table.size(); row++) {
      double spawnersT = table.number(row, "ssb_t");
      years.row(
          List.of(
              table.number(row, "year"),
              spawnersT,
              table.number(row, "ssb_se_t"),
              spawnersT * (1 + 0.2 * random.nextDouble()),
              table.text(row, "flags")));
    }
    Result recruits =
        Analysis.RECRUITMENT.run(
            List.of(years.build()), settings().with(Option.PREDICT, saved(biomass).get(0)));
    assertThat(column(recruits, "ssb_t")).containsExactly(column(biomass, "ssb_t"), within(1e-6));
    assertThat(texts(recruits, "flags"))
        .allMatch(flags -> flags.contains("simulated") && flags.contains("doubtful_scaling"));
    assertThat(notices(recruits)).contains("ssb_se_t of stock is not used");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void productionReachesSynthesisAsItsIndex(int seed) {
    Result staged = staged(seed);
    Table fit =
        Analysis.SYNTHESIS
            .run(saved(staged), KEEP.with(Option.EXAMPLE, "methot1989").with(Option.NO_FIT, "true"))
            .attachment("index-fit");
    double[] observed =
        IntStream.range(0, fit.size())
            .filter(row -> fit.text(row, "index").equals("hep"))
            .mapToDouble(row -> fit.number(row, "observed"))
            .filter(Double::isFinite)
            .toArray();
    assertThat(observed).containsExactly(column(staged, "p0"), within(1e-9));
  }

  @Test
  void synthesisShowsASurveysDoubtsInItsYearAndSaysWhatItLeavesOut() {
    Table series =
        csv(
            "hep.csv",
            "year,season,p0,se,flags,se_calibrated,area_km2",
            "1980,spring,30,3,,9,1000",
            "1981,spring,20,3,few_catches,9,1000",
            "1982,spring,25,3,thin_coverage,9,500");
    Result stock =
        Analysis.SYNTHESIS.run(
            List.of(series), settings(Option.EXAMPLE, "methot1989", Option.NO_FIT, true));
    int row = texts(stock, "year").indexOf("1980");
    assertThat(Cases.flags(stock, row)).doesNotContain("few_catches", "thin_coverage");
    assertThat(Cases.flags(stock, row + 1)).contains("few_catches");
    assertThat(Cases.flags(stock, row + 2)).contains("thin_coverage");
    assertThat(notices(stock)).contains("errors of hep.csv are not used", "500 to 1,000 km2");
  }

  @Test
  void aDensityIsNeverTakenForProduction() {
    List<Table> index = saved(springs(Analysis.INDEX, 1));
    assertThatThrownBy(() -> Analysis.BIOMASS.run(index, SPRING.with(Option.DAILY_FECUNDITY, 30)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("p0");
  }
}
