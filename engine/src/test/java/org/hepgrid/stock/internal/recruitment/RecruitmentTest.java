package org.hepgrid.stock.internal.recruitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.engine.Analysis;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Result;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;
import org.hepgrid.testing.Shared;
import org.junit.jupiter.api.Test;

class RecruitmentTest {
  private static final String STOCK =
      "year,ssb_t,recruitment_t,x,twice\n2001,100,210,1,2\n2002,200,290,3,6\n2003,300,350,2,4\n2004,400,300,5,10\n2005,500,330,1,2\n2006,600,250,4,8\n";

  @Test
  void recoversFisselsEnvironmentalCurveFromTable2() {
    Table printed = shared("fissel2011-table2.csv");
    Result result =
        Analysis.RECRUITMENT.run(
            List.of(printed), with("wind_q05,sst_anomaly").with(Option.PREDICT, printed));
    Table terms = result.attachment("coefficients");
    double worst = 0;
    for (int row = 0; row < printed.size(); row++) {
      worst =
          Math.max(
              worst,
              Math.abs(
                  result.table().number(row, "recruitment_t") / printed.number(row, "recruitment_t")
                      - 1));
    }
    System.out.printf(
        "Environmental Ricker: rho1 %.4f, rho2 %.4f, recruitment within %.3f%%%n",
        terms.number(10, "estimate"), terms.number(11, "estimate"), 100 * worst);
    assertThat(terms.number(10, "estimate")).isCloseTo(-1.062, within(0.0005));
    assertThat(terms.number(11, "estimate")).isCloseTo(-0.566, within(0.0005));
    assertThat(worst).isLessThan(0.002);
    // SciPy's curve_fit, with wind alone and with temperature alone.
    assertThat(terms.text(2, "model")).isEqualTo("wind_q05");
    assertThat(terms.number(2, "estimate")).isCloseTo(1.12542, within(1e-4));
    assertThat(terms.number(2, "se")).isCloseTo(0.23838, within(1e-4));
    assertThat(terms.number(4, "se")).isCloseTo(0.17916, within(1e-4));
    assertThat(terms.number(2, "aic")).isCloseTo(37.0302, within(1e-4));
    assertThat(terms.number(5, "aic")).isCloseTo(70.7402, within(1e-4));
    assertThat(terms.number(11, "relative_likelihood")).isEqualTo(1);
  }

  @Test
  void fitsTheStandardCurveAsSciPyDoes() {
    Table terms =
        Analysis.RECRUITMENT
            .run(List.of(shared("anchovy-biomass-1964-1995.csv")), Settings.defaults())
            .table();
    System.out.printf(
        "Standard Ricker: A %.4f, B %.4f, AIC %.3f%n",
        terms.number(0, "estimate"), terms.number(1, "estimate"), terms.number(0, "aic"));
    assertThat(terms.number(0, "estimate")).isCloseTo(1.432, within(0.0005));
    assertThat(terms.number(0, "aic")).isCloseTo(93.32, within(0.005));
    assertThat(terms.number(0, "se")).isCloseTo(0.55186, within(1e-4));
    assertThat(terms.number(1, "se")).isCloseTo(0.18704, within(1e-4));
  }

  @Test
  void givesTable5sLikelihoods() {
    assertThat(Akaike.relativeLikelihood(93.5538, 82.4666)).isCloseTo(0.0039, within(0.00005));
    assertThat(Akaike.relativeLikelihood(87.5796, 82.4666)).isCloseTo(0.0776, within(0.00005));
  }

  @Test
  void recoversAnExactCurveInTonnes() {
    StringBuilder stock = new StringBuilder("year,ssb_t,recruitment_t,sst\n");
    for (int k = 1; k <= 8; k++) {
      double sst = 15 + k * 7 % 5;
      stock
          .append(2000 + k)
          .append(',')
          .append(1e5 * k)
          .append(',')
          .append(30 * 1e5 * k * Math.exp(-0.3 * k - 0.2 * sst))
          .append(',')
          .append(sst)
          .append('\n');
    }
    Table terms = run(stock.toString(), with("sst")).table();
    assertThat(terms.number(2, "unscaled_estimate")).isCloseTo(30, withinPercentage(1e-6));
    assertThat(terms.number(3, "unscaled_estimate")).isCloseTo(-3e-6, withinPercentage(1e-6));
    assertThat(terms.number(4, "unscaled_estimate")).isCloseTo(-0.2, withinPercentage(1e-6));
  }

  @Test
  void takesAnomaliesAndTheirQuantileFromMonths() {
    // Month m's mean is 10·m, so 2002's anomalies are 1 to 12: their 5% quantile is 1 + 0.05 × 11.
    StringBuilder text = new StringBuilder("year,month,wind\n2003,1,10\n");
    Map<YearMonth, Double> values = new HashMap<>(Map.of(YearMonth.of(2003, 1), 10.0));
    for (int month = 1; month <= 12; month++) {
      values.put(YearMonth.of(2001, month), 9.0 * month);
      values.put(YearMonth.of(2002, month), 11.0 * month);
      text.append("2001," + month + "," + 9 * month + "\n2002," + month + "," + 11 * month + "\n");
    }
    Table table = Tables.parse("monthly", text.toString());
    MonthlyAnomalies wind = new MonthlyAnomalies(values);
    assertThat(wind.mean(2002)).isCloseTo(6.5, within(1e-12));
    assertThat(wind.lowQuantile(2002)).isCloseTo(1.55, within(1e-12));
    assertThat(wind.lowQuantile(2001)).isCloseTo(-11.45, within(1e-12));
    assertThat(wind.lowQuantile(2003)).isNaN();
    refuses(
        STOCK,
        with("wind_q05").with(Option.MONTHLY, table),
        "Too few years",
        "lacks month 2-12): 2003",
        "2004-2006");
    refuses(STOCK, with("x").with(Option.MONTHLY, table), "NAME_q05");
    refuses(
        STOCK,
        with("wind_q05").with(Option.MONTHLY, Tables.parse("monthly", text + "2001,3,1\n")),
        "month 3 of 2001 is also on");
  }

  @Test
  void predictsFromMonthlySeries() {
    // Each year's months are x, less 2.667 as an anomaly: the same curve as with the column x.
    StringBuilder text = new StringBuilder("year,month,sst\n");
    int[] x = {1, 3, 2, 5, 1, 4};
    for (int k = 0; k < 12 * x.length; k++) {
      text.append((2001 + k / 12) + "," + (k % 12 + 1) + "," + (x[k / 12] + k % 12) + "\n");
    }
    Table wanted = Tables.parse("wanted", "year,ssb_t,x\n2004,900,5\n2009,100,\n");
    Result monthly =
        run(
            STOCK,
            with("sst_anomaly")
                .with(Option.MONTHLY, Tables.parse("monthly", text.toString()))
                .with(Option.PREDICT, wanted));
    Table direct = run(STOCK, with("x").with(Option.PREDICT, wanted)).table();
    assertThat(monthly.table().number(0, "sst_anomaly")).isCloseTo(5 - 16 / 6.0, within(1e-12));
    assertThat(monthly.table().number(0, "recruitment_t"))
        .isCloseTo(direct.number(0, "recruitment_t"), withinPercentage(1e-4));
    assertThat(monthly.table().text(0, "flags")).isEqualTo("extrapolated");
    assertThat(monthly.table().number(1, "recruitment_t")).isNaN();
    assertThat(monthly.notices())
        .anyMatch(notice -> notice.startsWith("Not predicted") && notice.endsWith("2009."));
  }

  @Test
  void flagsACurveThatNeverTurnsDown() {
    // Recruits per spawner rise with the spawners.
    String rising = "year,ssb_t,recruitment_t\n2001,1,1\n2002,2,4\n2003,3,9\n2004,4,16\n";
    Result result =
        run(
            rising,
            Settings.defaults()
                .with(Option.PREDICT, Tables.parse("wanted", "year,ssb_t\n2005,2\n")));
    assertThat(result.table().text(0, "flags")).isEqualTo("unbounded_recruitment");
    assertThat(result.attachment("coefficients").text(0, "flags"))
        .isEqualTo("unbounded_recruitment");
    assertThat(run(STOCK, Settings.defaults()).table().text(0, "flags")).isEmpty();
  }

  @Test
  void namesTheYearAndTheCause() {
    refuses(STOCK + "2007,100,-1,1,2\n", with("x"), "2007", "line 8", "negative");
    refuses(STOCK + "2007,0,1,1,2\n", with("x"), "2007", "needs spawners");
    refuses(STOCK + "2003,1,1,1,2\n", with("x"), "2003 is also on line 4");
    refuses(STOCK, with("x,twice"), "2001-2006", "cannot be told apart");
    refuses(STOCK, with("wind"), "wind");
    refuses(STOCK + "2007,100,100,-999,2\n", with("x"), "line 8", "code for a missing value");
    refuses(
        STOCK,
        with("sst_q05")
            .with(Option.MONTHLY, Tables.parse("monthly", "year,month,sst\n2001,1,-99.99\n")),
        "2001",
        "code for a missing value");
    refuses(
        "year,ssb_t,recruitment_t\n2001,1,1\n2002,1,2\n2003,1,3\n2004,1,4\n",
        Settings.defaults(),
        "ssb_t never changes");
    Result gappy = run(STOCK + "2009,100,200,,\n", with("x"));
    assertThat(String.join(" ", gappy.notices()))
        .contains("no row for 2007-2008", "an empty x: 2009");
    assertThat(gappy.account()).contains("7 rows read", "6 used");
  }

  private static void refuses(String stock, Settings settings, String... words) {
    assertThatThrownBy(() -> run(stock, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static Result run(String stock, Settings settings) {
    return Analysis.RECRUITMENT.run(List.of(Tables.parse("stock", stock)), settings);
  }

  private static Settings with(String covariates) {
    return Settings.defaults().with(Option.COVARIATES, covariates);
  }

  private static Table shared(String name) {
    return Tables.typed(Tables.read(Shared.folder().resolve("tables").resolve(name)).get(0));
  }
}
