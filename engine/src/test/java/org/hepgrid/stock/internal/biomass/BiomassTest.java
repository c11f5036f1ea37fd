package org.hepgrid.stock.internal.biomass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.Coefficient;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;

class BiomassTest {
  private static final String SERIES = "year,p0\n2001,10\n2002,20\n2003,30\n2005,40\n";
  private static final String KNOWN = "year,ssb_t\n2001,110\n2002,190\n2003,300\n";
  private static final String ADULTS =
      "female_fraction,spawning_fraction,batch_fecundity,female_weight_g";

  @Test
  void givesFisselsTable2FromThePrintedCoefficients() {
    Table series = shared("fissel2011-table1.csv");
    Table printed = shared("fissel2011-table2.csv");
    RealVector table3 = new ArrayRealVector(new double[] {3.950e-9, 3.396e5});
    double worst = 0;
    for (int row = 0; row < printed.size(); row++) {
      double tonnes =
          BiomassRegression.tonnes(
              table3,
              series.number(row, "p0") * 1e5 * 200_500,
              new MexicanYears(0, 1986).include((int) series.number(row, "year")));
      worst = Math.max(worst, Math.abs(tonnes / printed.number(row, "ssb_t") - 1));
    }
    System.out.printf(
        "Fissel's Table 2 from the printed gamma and eta: within %.4f%%%n", 100 * worst);
    assertThat(printed.size()).isEqualTo(29);
    assertThat(worst).isLessThan(0.0002);
  }

  @Test
  void refitsFisselsRegression() {
    Result result =
        Analysis.BIOMASS.run(
            List.of(shared("fissel2011-table1.csv")),
            Settings.defaults().with(Option.CALIBRATION, shared("anchovy-biomass-1964-1995.csv")));
    Table printed = shared("fissel2011-table2.csv");
    double biomass = 0;
    double error = 0;
    for (int row = 0; row < printed.size(); row++) {
      biomass =
          Math.max(
              biomass,
              Math.abs(result.table().number(row, "ssb_t") / printed.number(row, "ssb_t") - 1));
      error =
          Math.max(
              error,
              Math.abs(
                  result.table().number(row, "ssb_se_t")
                          / printed.number(row, "ssb_prediction_error_t")
                      - 1));
    }
    Table terms = result.attachment("coefficients");
    System.out.printf(
        "Fissel's regression: gamma %.4g, biomass within %.2f%%, errors within %.2f%%%n",
        terms.number(0, "estimate"), 100 * biomass, 100 * error);
    assertThat(terms.number(0, "estimate")).isCloseTo(3.950e-9, withinPercentage(2));
    assertThat(biomass).isLessThan(0.025);
    assertThat(error).isLessThan(0.01);
    // Table 3.
    assertThat(terms.number(0, "df")).isEqualTo(13);
    // NumPy's lstsq, on the digitised series.
    assertThat(terms.number(0, "residual_se_t")).isCloseTo(167_481.4, within(0.1));
    assertThat(terms.number(1, "se")).isCloseTo(88_740.7, within(0.1));
    assertThat(result.notices()).anyMatch(notice -> notice.contains("alpha is negative in 1981"));
  }

  @Test
  void testsCoefficientsAsTable3Does() {
    BiomassRegression printed =
        new BiomassRegression(
            new ArrayRealVector(2), MatrixUtils.createRealMatrix(2, 2), 13, 166_500, 0.848);
    assertThat(printed.adjustedRSquared()).isCloseTo(0.825, within(0.0005));
    assertThat(new Coefficient("gamma", 3.950e-9, 1.159e-9, 13).p())
        .isCloseTo(0.00467, within(0.000005));
  }

  @Test
  void agreesWithAHandCalculation() {
    // Slope = 13,900 / 1,400; RSS = 138,200 - 13,900² / 1,400, on 2 degrees of freedom.
    Result result = run(SERIES, calibrated(KNOWN));
    assertThat(result.table().number(3, "ssb_t")).isCloseTo(40 * 13_900 / 1400.0, within(1e-9));
    assertThat(result.table().number(3, "ssb_se_t"))
        .isCloseTo(40 * Math.sqrt((138_200 - 13_900.0 * 13_900 / 1400) / 2 / 1400), within(1e-9));
    assertThat(result.table().text(0, "flags")).isEqualTo("doubtful_scaling");
    assertThat(result.table().text(3, "flags")).isEqualTo("doubtful_scaling;extrapolated");
    assertThat(String.join(" ", result.notices()))
        .contains("no row for 2004", "no credible biomass");
  }

  @Test
  void calibratesTypedYearsWithoutATable() {
    // Biomass is 2 t for each egg a day, and 5 t more up to 2002.
    List<AnnualEggs> series =
        IntStream.rangeClosed(1, 4)
            .mapToObj(k -> new AnnualEggs(2000 + k, k, Double.NaN, 1e-5, Set.of()))
            .toList();
    BiomassCalibration calibration =
        new BiomassCalibration(
            series,
            new BiomassCalibration.KnownBiomass(
                "known", Map.of(2001, 7.0, 2002, 9.0, 2003, 6.0, 2004, 8.0)),
            new MexicanYears(0, 2002),
            new Journal());
    SpawningBiomass biomass =
        calibration.biomass(new AnnualEggs(1999, 10, Double.NaN, 1e-5, Set.of()));
    assertThat(biomass.tonnes()).isCloseTo(25, within(1e-9));
    assertThat(biomass.flags()).containsExactly(Flag.DOUBTFUL_SCALING, Flag.EXTRAPOLATED);
  }

  @Test
  void flagsEveryRowOfADoubtfulCalibration() {
    // Slope = 3,620 / 1,400, with an error of 5.4 on 2 degrees of freedom.
    Result weak = run(SERIES, calibrated("year,ssb_t\n2001,300\n2002,1\n2003,20\n"));
    assertThat(weak.table().text(0, "flags")).isEqualTo("doubtful_scaling;weak_calibration");
    assertThat(weak.typedNotices())
        .anyMatch(notice -> notice.flag().equals(Optional.of(Flag.WEAK_CALIBRATION)));
    // Ten times p0, less 50 t up to 2002.
    Settings less = calibrated("year,ssb_t\n2001,50\n2002,150\n2003,300\n2005,400\n");
    assertThat(run(SERIES, less.with(Option.MEXICAN_YEARS, "2002")).table().text(3, "flags"))
        .isEqualTo("doubtful_scaling;negative_mexican_term");
  }

  @Test
  void flagsANegativeAlphaThatTheSeriesDoesNot() {
    Table table =
        run("year,p0,alpha\n2001,10,-0.1\n2002,20,0.2\n2003,30,0.2\n", calibrated(KNOWN)).table();
    assertThat(table.text(0, "flags"))
        .isEqualTo("negative_alpha;doubtful_scaling;uses_negative_alpha");
    assertThat(table.text(1, "flags")).isEqualTo("doubtful_scaling;uses_negative_alpha");
  }

  @Test
  void saysThatMexicanYearsNeedACalibration() {
    Settings adults = Settings.defaults().with(Option.DAILY_FECUNDITY, 25);
    Result result = run(SERIES, adults.with(Option.MEXICAN_YEARS, "2002"));
    assertThat(result.notices()).contains("--mexican-years has no effect without --calibration.");
    assertThat(result.table().number(0, "ssb_t"))
        .isEqualTo(run(SERIES, adults).table().number(0, "ssb_t"));
  }

  @Test
  void takesAdultParametersInPlaceOfTheRegression() {
    // 0.5 × 0.1 × 8,000 / 16 = 25 eggs a gram; 100 × 1e5 × 1,000 / 25e6 = 400 t; cv = hypot(0.3,
    // 0.4).
    Settings area = Settings.defaults().with(Option.AREA, 1000);
    String series = "year,p0,se\n2001,100,30\n";
    Table table =
        run(
                series,
                area.with(
                    Option.ADULTS,
                    Tables.parse("adults", ADULTS + ",fecundity_cv\n0.5,0.1,8000,16,0.4\n")))
            .table();
    assertThat(table.number(0, "ssb_t")).isCloseTo(400, within(1e-9));
    assertThat(table.number(0, "ssb_se_t")).isCloseTo(200, within(1e-9));
    assertThat(run(series, area.with(Option.DAILY_FECUNDITY, 25)).table().number(0, "ssb_se_t"))
        .isCloseTo(120, within(1e-9));
    assertThat(run(SERIES, area.with(Option.DAILY_FECUNDITY, 25)).table().number(0, "ssb_se_t"))
        .isNaN();
    refuses(
        SERIES,
        area.with(
            Option.ADULTS, Tables.parse("adults", "year," + ADULTS + "\n2001,0.5,0.1,8000,16\n")),
        "2002-2003, 2005");
    refuses(
        series,
        area.with(
            Option.ADULTS, Tables.parse("adults", "year," + ADULTS + "\n2001,50,0.1,8000,16\n")),
        "2001",
        "line 2",
        "at most 1");
  }

  /** By hand: 100 × 1e5 × 1,000 / 25e6 = 400 t, and in proportion for the other areas. */
  @Test
  void raisesEachYearByItsOwnAreaUnlessOneIsGiven() {
    String series = "year,p0,area_km2\n2001,100,1000\n2002,100,3000\n2003,,\n";
    Settings settings = Settings.defaults().with(Option.DAILY_FECUNDITY, 25);
    Result own = run(series, settings);
    assertThat(own.table().number(0, "ssb_t")).isCloseTo(400, within(1e-9));
    assertThat(own.table().number(1, "ssb_t")).isCloseTo(1200, within(1e-9));
    assertThat(own.table().number(1, "area_km2")).isEqualTo(3000);
    assertThat(String.join(" ", own.notices()))
        .contains("1,000 to 3,000 km2")
        .doesNotContain("Fissel");
    assertThat(run(series, settings.with(Option.AREA, 200_500)).table().number(1, "ssb_t"))
        .isCloseTo(80_200, within(1e-9));
    assertThat(run("year,p0,area_km2\n2001,100,1000\n", settings).settings().text(Option.AREA))
        .hasValue("1000");

    Result older = run("year,p0\n2001,100\n", settings);
    assertThat(older.table().number(0, "ssb_t")).isCloseTo(80_200, within(1e-9));
    assertThat(older.notices())
        .anyMatch(notice -> notice.matches("Warning: .*no column area_km2.*200,500.*--area."));
    for (String area : List.of("", "0", "-5", "2.5e11")) {
      refuses(series + "2004,1," + area + "\n", settings, "line 5, column area_km2", "--area");
    }
  }

  /** By hand: the totals are as 10, 20, 30 and 40, so 10 t go with a p0 of 1 on 1,000 km². */
  @Test
  void calibratesOnEachYearsOwnTotalAndGivesTheErrorOfP0Apart() {
    Table table =
        run(
                "year,p0,se,area_km2\n2001,10,1,1000\n2002,10,1,2000\n2003,30,1,1000\n2004,10,3,4000\n",
                calibrated("year,ssb_t\n2001,100\n2002,200\n2003,300\n"))
            .table();
    assertThat(table.number(3, "ssb_t")).isCloseTo(400, within(1e-9));
    assertThat(table.number(3, "ssb_se_t")).isCloseTo(0, within(1e-9));
    assertThat(table.number(3, "ssb_se_p0_t")).isCloseTo(120, within(1e-9));
  }

  /** By hand: 4 t for each unit of p0. */
  @Test
  void carriesTheBestErrorOfEachYearAndSaysWhich() {
    Settings settings =
        Settings.defaults().with(Option.DAILY_FECUNDITY, 25).with(Option.AREA, 1000);
    Result result =
        run("year,p0,se,se_calibrated\n2001,100,30,50\n2002,100,30,\n2003,100,,\n", settings);
    assertThat(result.table().number(0, "ssb_se_t")).isCloseTo(200, within(1e-9));
    assertThat(result.table().number(1, "ssb_se_t")).isCloseTo(120, within(1e-9));
    assertThat(result.table().number(2, "ssb_se_t")).isNaN();
    assertThat(String.join(" ", result.notices()))
        .contains(
            "from the column se_calibrated",
            "no se_calibrated for 2002",
            "no standard error for 2003");
    refuses("year,p0,se_calibrated\n2001,100,-1\n", settings, "column se_calibrated", "negative");
  }

  @Test
  void asksForASeasonAndAChoiceAboutNegativeAlpha() {
    String series =
        "year,season,p0,flags\n2001,winter,1,\n2001,spring,2,\n2002,spring,3,negative_alpha\n2003,spring,,\n";
    Settings settings = Settings.defaults().with(Option.DAILY_FECUNDITY, 25);
    refuses(series, settings, "winter, spring", "--season");
    Settings spring = settings.with(Option.SEASON, "spring");
    refuses(series, spring, "2002-spring", "--negative-alpha keep");
    assertThat(run(series, spring.with(Option.NEGATIVE_ALPHA, "keep")).table().text(1, "flags"))
        .contains("negative_alpha");
    Result dropped = run(series, spring.with(Option.NEGATIVE_ALPHA, "drop"));
    assertThat(dropped.account()).contains("4 rows read", "1 used", "1 left out: no p0");
    assertThat(dropped.notices()).contains("Left out for an empty p0: 2003.");
  }

  @Test
  void namesTheYearAndTheCause() {
    refuses(SERIES, Settings.defaults(), "exactly one of --calibration");
    refuses(SERIES, calibrated("year,ssb_t\n2001,1\n2002,2\n"), "Too few years", "2001-2002");
    refuses(SERIES + "2006,-1\n", calibrated(KNOWN), "2006", "line 6", "negative");
    refuses(SERIES + "2006,many\n", calibrated(KNOWN), "2006", "line 6", "many");
    refuses(SERIES + "2002,1\n", calibrated(KNOWN), "2002 is also on line 3");
    refuses(SERIES, calibrated(KNOWN + "1990,-5\n"), "1990", "negative");
    refuses(SERIES + "1985,1\n", calibrated(KNOWN), "Mexican term applies to 1985");
    refuses(
        SERIES, calibrated(KNOWN).with(Option.MEXICAN_YEARS, "2003-2001"), "--mexican-years takes");
    refuses("year,p0\n2001,0\n2002,0\n2003,0\n", calibrated(KNOWN), "2001-2003", "no slope");
    assertThat(
            run(SERIES + "1985,1\n", calibrated(KNOWN).with(Option.MEXICAN_YEARS, "none"))
                .table()
                .size())
        .isEqualTo(5);
  }

  private static void refuses(String series, Settings settings, String... words) {
    assertThatThrownBy(() -> run(series, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static Result run(String series, Settings settings) {
    return Analysis.BIOMASS.run(List.of(Tables.parse("series", series)), settings);
  }

  private static Settings calibrated(String known) {
    return Settings.defaults().with(Option.CALIBRATION, Tables.parse("known", known));
  }

  private static Table shared(String name) {
    return Tables.typed(Tables.read(Shared.folder().resolve("tables").resolve(name)).get(0));
  }
}
