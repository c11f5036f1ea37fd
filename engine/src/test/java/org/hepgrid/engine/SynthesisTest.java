package org.hepgrid.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hepgrid.engine.Cases.column;
import static org.hepgrid.engine.Cases.csv;
import static org.hepgrid.engine.Cases.settings;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SynthesisTest {
  private static final Settings METHOT = settings(Option.EXAMPLE, "methot1989");
  private static final Settings PRINTED = METHOT.with(Option.NO_FIT, "true");
  private static final Settings SIMULATED = settings(Option.EXAMPLE, "simulated");

  // Methot 1989, Table 7.
  private static final String TABLE_7 =
      """
      quarter,source,temperature_index_c,age0,age1,age2,age3,age4,age5
      1,us_survey,13.7,,0.010,0.356,0.702,1.00,0.849
      1,us_survey,15.0,,0.341,0.785,1.00,0.548,0.171
      1,mexico_survey,14.2,,0.010,0.460,0.911,1.00,0.393
      1,mexico_survey,15.0,,1.00,0.732,0.731,0.228,0.071
      2,us_fishery,13.7,,0.052,0.401,0.749,1.00,0.720
      2,us_fishery,15.0,,0.496,0.935,1.00,0.371,0.116
      2,mexico_fishery,14.2,,0.264,0.571,0.878,1.00,0.495
      2,mexico_fishery,15.0,,0.921,0.979,1.00,0.479,0.150
      2,us_survey,13.7,,0.084,0.378,0.672,0.967,1.00
      2,us_survey,15.0,,0.424,0.755,1.00,0.737,0.230
      2,mexico_survey,14.2,,0.102,0.468,0.834,1.00,0.528
      2,mexico_survey,15.0,,1.00,0.813,0.766,0.321,0.100
      4,us_fishery,13.7,0.003,0.266,0.694,1.00,0.717,0.224
      4,us_fishery,15.0,0.032,0.887,1.00,0.369,0.115,0.036
      4,mexico_fishery,14.2,0.225,0.459,0.847,1.00,0.493,0.154
      4,mexico_fishery,15.0,0.785,0.966,1.00,0.478,0.149,0.046
      """;

  // Methot 1989, Table 8: spawning biomass from 1957 to 1975.
  private static final double[] TABLE_8_T = {
    141160, 213150, 182160, 118470, 160900, 214170, 520210, 639210, 531520, 541880, 409170, 396260,
    374300, 321880, 333600, 588460, 1812900, 1481160, 1458430
  };

  @Test
  void givesMethotsAvailabilities() {
    Table printed = Tables.typed(Tables.parse("table7.csv", TABLE_7));
    Table ours = run(PRINTED).attachment("availability");
    double worst = 0;
    for (int row = 0; row < printed.size(); row++) {
      int wanted = row;
      int own =
          IntStream.range(0, ours.size())
              .filter(
                  at ->
                      Stream.of("quarter", "source", "temperature_index_c")
                          .allMatch(key -> ours.text(at, key).equals(printed.text(wanted, key))))
              .findAny()
              .orElseThrow();
      for (int age = printed.number(row, "quarter") == 4 ? 0 : 1; age <= 5; age++) {
        worst =
            Math.max(
                worst, Math.abs(ours.number(own, "age" + age) - printed.number(row, "age" + age)));
      }
    }
    System.out.printf("Methot's Table 7: largest difference %.4f%n", worst);
    assertThat(printed.size()).isEqualTo(16);
    assertThat(worst).isLessThan(0.002);
  }

  @Test
  void givesMethotsSpawningBiomassFrom1957To1975() {
    Result result = run(PRINTED);
    assertThat(result.table().columns())
        .startsWith("year", "total_biomass_t", "spawning_biomass_t");
    assertThat(result.table().number(3, "year")).isEqualTo(1957);
    double[] ours = column(result, "spawning_biomass_t");
    double worst =
        IntStream.range(0, 19)
            .mapToDouble(at -> Math.abs(ours[at + 3] / TABLE_8_T[at] - 1))
            .max()
            .orElseThrow();
    System.out.printf("Methot's Table 8, 1957-1975: largest difference %.2f%%%n", 100 * worst);
    assertThat(worst).isLessThan(0.03);
  }

  @Test
  void findsASimulatedStockFromAFarStartThroughItsTemplates() {
    Result start = run(SIMULATED.with(Option.NO_FIT, "true"));
    double[] truth = column(start, "true_spawning_biomass_t");
    Table[] files =
        Stream.of("environment", "landings", "abundance", "ages", "weights", "start")
            .map(name -> template(SIMULATED, name, text -> text))
            .toArray(Table[]::new);
    Result fit = run(Settings.defaults(), files);
    System.out.printf(
        "Simulated stock: median error %.0f%% at the start, %.1f%% fitted. %s%n",
        100 * medianError(start, truth), 100 * medianError(fit, truth), fit.summary());
    assertThat(medianError(start, truth)).isGreaterThan(5);
    assertThat(medianError(fit, truth)).isLessThan(0.1);
    assertThat(Cases.flags(fit, 0)).containsExactly("simulated");
    double[] lower = column(fit, "spawning_lower95_t");
    double[] upper = column(fit, "spawning_upper95_t");
    assertThat(
            IntStream.range(0, 30)
                .filter(
                    at ->
                        lower[at] < truth[at] && truth[at] < upper[at] && upper[at] < 2 * lower[at])
                .count())
        .isGreaterThanOrEqualTo(24);
    files[5] = fit.attachment("parameters");
    assertThat(column(run(settings(Option.NO_FIT, true), files), "spawning_biomass_t"))
        .containsExactly(column(fit, "spawning_biomass_t"), within(1e-3));
  }

  @Test
  void saysWhenItHasNotConverged() {
    Result result = run(SIMULATED.with(Option.ITERATIONS, "3"));
    assertThat(result.summary().get(0)).startsWith("NOT CONVERGED");
    assertThat(Cases.flags(result, 0)).contains("not_converged");
    assertThat(result.table().number(0, "spawning_biomass_se_t")).isNaN();
  }

  @Test
  void theProfilePrefersTheSimulatedMortality() {
    Settings profile = SIMULATED.with(Option.PROFILE, "true").with(Option.EMPHASIS, "1");
    Result result = run(profile.with(Option.MACKEREL_MORTALITY, 0.4));
    assertThat(column(result, "natural_mortality")).containsExactly(0.4, 0.6, 0.8);
    double[] total = column(result, "total_log_l");
    assertThat(total[1]).isGreaterThan(total[0]).isGreaterThan(total[2]);
    assertThat(total[1])
        .isCloseTo(
            column(result, "abundance_log_l")[1] + column(result, "ages_log_l")[1], within(1e-9));
  }

  @Test
  void flagsAFitWithoutAges() {
    Result result = run(METHOT);
    assertThat(Cases.flags(result, 30)).containsExactly("no_ages");
    assertThat(Cases.notices(result)).contains("The fit ends in 1985");
  }

  @Test
  void takesASeriesOfEggProductionAsAnIndex() {
    Table series =
        csv(
            "hep.csv",
            "year,season,p0,flags",
            "1960,spring,20,",
            "1961,spring,30,negative_alpha",
            "1962,spring,40,",
            "1962,winter,5,",
            "2010,spring,9,");
    assertThatThrownBy(() -> run(PRINTED, series)).hasMessageContaining("--season");
    Settings spring = PRINTED.with(Option.SEASON, "spring");
    assertThatThrownBy(() -> run(spring, series))
        .hasMessageContainingAll("1961-spring", "--negative-alpha");
    Result result = run(spring.with(Option.NEGATIVE_ALPHA, "drop"), series);
    Table fit = result.attachment("index-fit");
    assertThat(
            IntStream.range(0, fit.size())
                .filter(row -> fit.text(row, "index").equals("hep"))
                .mapToDouble(row -> fit.number(row, "observed"))
                .filter(Double::isFinite)
                .toArray())
        .containsExactly(20, 40);
    assertThat(result.account())
        .contains("1 left out: flagged negative_alpha", "1 left out: outside the model's years");
  }

  @Test
  void namesTheYearAndTheCauseOfBadLandings() {
    refused(
        PRINTED,
        landings("1970,,us_fishery,92900", "1970,,us_fishery,-5"),
        "landings.csv, line",
        "column landings_t",
        "us_fishery in 1970 cannot be negative");
    refused(PRINTED, landings("1970,,us_fishery.*\n", ""), "gap", "us_fishery in 1970");
    refused(
        PRINTED,
        landings("1970,,us_fishery", "1971,,us_fishery"),
        "a second row for us_fishery in 1971");
    refused(
        PRINTED,
        landings("1970,,us_fishery,92900", "1970,,us_fishery,92900000"),
        "cannot supply the landings of us_fishery in 1970, quarter 2");
  }

  @Test
  void refusesGapsAndTooFewYears() {
    refused(
        PRINTED,
        template(METHOT, "environment", text -> text.replaceAll("\n1966,.*", "")),
        "gap",
        "no temperature for 1966");
    refused(METHOT, landings("(?m)^19([567].|8[012]),.*\n", ""), "Too few years", "1983 to 1985");
    refused(
        METHOT,
        csv("epm.csv", "year,index,value", "1980,epm,870000"),
        "Too few years of epm: it has 1980");
  }

  @Test
  void namesAnIndexOutsideItsYearsAndAQuarterWithNoRow() {
    assertThat(Cases.notices(run(PRINTED, csv("hep.csv", "year,p0", "1999,100"))))
        .contains("the index hep takes no part");
    Settings unfitted = SIMULATED.with(Option.NO_FIT, "true");
    Table gap =
        template(
            SIMULATED, "landings", text -> text.replaceAll("(?m)^.*2001,4,mexico_fishery.*\n", ""));
    assertThat(Cases.notices(run(unfitted, gap)))
        .contains("mexico_fishery has no row for quarter 4 of 2001");
    assertThat(Cases.notices(run(unfitted))).doesNotContain("has no row", "takes no part");
  }

  @Test
  void namesASurveyAfterItsLastYear() {
    Table late = csv("epm.csv", "year,index,value", "1980,epm,870000", "1990,epm,100000");
    assertThat(Cases.notices(run(PRINTED, late)))
        .contains("leaves out epm in 1990", "needs its temperature");
  }

  @Test
  void doubtsTheUnitsOfEpmAndOfWeights() {
    Table thousands =
        template(
            SIMULATED, "abundance", text -> text.replaceAll("(,epm,\\d+)\\d{3}(\\.\\d*)?", "$1"));
    assertThat(Cases.flags(run(SIMULATED.with(Option.ITERATIONS, 5), thousands), 0))
        .contains("misses_epm");
    Table kilograms =
        csv(
            "weights.csv",
            "quantity,quarter,age1,age2,age3,age4,age5",
            "survey_weight_g,1,.012,.015,.018,.021,.025");
    assertThat(Cases.notices(run(PRINTED, kilograms))).contains("survey_weight_g is under a tenth");
    assertThat(Cases.notices(run(PRINTED))).doesNotContain("must be in grams");
  }

  @Test
  void flagsTheRowsThatADoubtfulInputBearsOn() {
    Result zero = run(PRINTED, csv("epm.csv", "year,index,value", "1955,epm,0"));
    assertThat(Cases.flags(zero, 0)).containsExactly("not_fitted");
    assertThat(Cases.flags(zero, 1)).containsExactly("not_fitted", "zero_index");
    Table kilograms =
        csv(
            "weights.csv",
            "quantity,quarter,age1,age2,age3,age4,age5",
            "survey_weight_g,1,.012,.015,.018,.021,.025");
    assertThat(Cases.flags(run(PRINTED, kilograms), 0))
        .containsExactly("not_fitted", "doubtful_weights", "borrowed_values");
    Table series = csv("hep.csv", "year,p0,flags", "1961,30,negative_alpha", "1962,40,");
    assertThat(Cases.flags(run(PRINTED.with(Option.NEGATIVE_ALPHA, "keep"), series), 0))
        .containsExactly("not_fitted", "uses_negative_alpha");
    assertThat(Cases.flags(run(PRINTED.with(Option.NEGATIVE_ALPHA, "drop"), series), 0))
        .containsExactly("not_fitted");
    Table gap =
        template(SIMULATED, "landings", text -> text.replaceAll(".*2001,4,us_fish.*\n", ""));
    assertThat(Cases.flags(run(SIMULATED.with(Option.NO_FIT, "true"), gap), 29))
        .containsExactly("simulated", "not_fitted", "missing_landings");
  }

  @Test
  void saysWhichOptionsHaveNoEffect() {
    Result result = run(PRINTED.with(Option.ITERATIONS, "3").with(Option.AGED_LIMIT, "5"));
    assertThat(result.notices())
        .contains(
            "--iterations has no effect with --no-fit.",
            "--aged-limit has no effect without samples of ages.");
    assertThat(column(result, "spawning_biomass_t"))
        .containsExactly(column(run(PRINTED), "spawning_biomass_t"));
  }

  @Test
  void refusesAgesBeyondTheLast() {
    refused(
        METHOT,
        csv(
            "a.csv",
            "year,quarter,source,age1,age2,age3,age4,age5,age7plus",
            "1980,1,us_survey,40,30,20,10,10,9"),
        "age7plus",
        "add the older fish");
  }

  @Test
  void refusesWhatItCannotRead() {
    refused(METHOT, csv("x.csv", "year,catch", "1980,1"), "x.csv is no input of synthesis");
    refused(
        METHOT,
        csv(
            "a.csv",
            "year,quarter,source,age1,age2,age3,age4,age5",
            "1980,1,us_survey,.4,.3,.1,.1,.1"),
        "numbers of fish");
    assertThatThrownBy(() -> run(METHOT.with(Option.EMPHASIS, "radar=2")))
        .hasMessageContaining("'radar=2'");
  }

  private static Result run(Settings settings, Table... data) {
    return Analysis.SYNTHESIS.run(List.of(data), settings);
  }

  private static void refused(Settings settings, Table table, String... words) {
    assertThatThrownBy(() -> run(settings, table))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static Table landings(String pattern, String replacement) {
    return template(METHOT, "landings", text -> text.replaceAll(pattern, replacement));
  }

  private static Table template(Settings example, String name, UnaryOperator<String> edit) {
    StringWriter text = new StringWriter();
    Tables.writeCsv(run(example.with(Option.TABLE, name)).table(), text);
    return Tables.parse(name + ".csv", edit.apply(text.toString()));
  }

  private static double medianError(Result result, double[] truth) {
    double[] errors = column(result, "spawning_biomass_t");
    Arrays.setAll(errors, at -> Math.abs(errors[at] / truth[at] - 1));
    Arrays.sort(errors);
    return (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2;
  }
}
