package org.hepgrid.engine.internal.stock.biomass;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.Coefficient;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;
import org.hepgrid.engine.internal.table.Field;

/** Scales egg production by a regression on the years whose biomass is known. */
public final class Calibration implements Scaling {
  private static final int LEAST_FREEDOM = 2;
  private static final double SIGNIFICANCE = 0.05;
  private static final double GRAMS_PER_TONNE = 1e6;
  private static final String NO_TERM = " --mexican-years none fits without that term.";

  private final MexicanYears mexicanYears;
  private final List<BiomassRegression.Point> points = new ArrayList<>();
  private final BiomassRegression regression;

  /**
   * Fits the years that the series shares with a table of {@code year,ssb_t}, and reports the fit.
   */
  public Calibration(List<EggSeries.Year> series, Table known, Run run) {
    mexicanYears = MexicanYears.parse(run.text(Option.MEXICAN_YEARS));
    Field.require(known, "ssb_t");
    YearTable biomass = new YearTable(known);
    List<Integer> unused = new ArrayList<>(biomass.years());
    unused.forEach(year -> biomass.amount(year, "ssb_t"));
    List<Integer> empty = new ArrayList<>();
    for (EggSeries.Year one : series) {
      if (unused.remove((Integer) one.year())) {
        double tonnes = biomass.amount(one.year(), "ssb_t");
        if (Double.isNaN(tonnes)) {
          empty.add(one.year());
        } else {
          points.add(
              new BiomassRegression.Point(
                  one.year(), one.eggsPerDay(), mexicanYears.include(one.year()), tonnes));
        }
      }
    }
    requireEnough(series, biomass);
    requireSeparateTerms(series, run);
    if (!unused.isEmpty()) {
      run.notice(
          "Years of "
              + known.name()
              + " left out, having no p0 in use: "
              + Years.named(unused)
              + ".");
    }
    if (!empty.isEmpty()) {
      run.notice(
          "Years of " + known.name() + " left out for an empty ssb_t: " + Years.named(empty) + ".");
    }
    regression = BiomassRegression.fit(points);
    if (regression.terms().get(0).estimate() <= 0) {
      throw new InputException(
          "Over "
              + Years.named(years())
              + ", the known biomass does not rise with egg production (gamma is not positive), so it cannot scale the series.");
    }
    if (regression.terms().size() > 1 && regression.terms().get(1).estimate() < 0) {
      run.notice(
          "Warning: the Mexican term (eta) is negative, which no biomass can be, and it bends gamma too."
              + NO_TERM);
    }
    summarise(run);
    attach(run);
  }

  @Override
  public Biomass of(EggSeries.Year year) {
    boolean mexican = mexicanYears.include(year.year());
    double tonnes = regression.tonnes(year.eggsPerDay(), mexican);
    if (tonnes < 0) {
      throw new InputException(
          "The biomass of "
              + year.year()
              + " comes out negative, because the Mexican term is."
              + NO_TERM);
    }
    return new Biomass(
        tonnes,
        regression.errorT(year.eggsPerDay(), mexican),
        points.stream().allMatch(point -> point.eggsPerDay() < year.eggsPerDay())
            || points.stream().allMatch(point -> point.eggsPerDay() > year.eggsPerDay()));
  }

  private List<Integer> years() {
    return points.stream().map(BiomassRegression.Point::year).toList();
  }

  private void requireEnough(List<EggSeries.Year> series, YearTable known) {
    int needed =
        LEAST_FREEDOM + (points.stream().anyMatch(BiomassRegression.Point::mexican) ? 2 : 1);
    if (points.size() < needed) {
      throw new InputException(
          "Too few years: the regression needs %d with both p0 and ssb_t, and has %d (%s). The series covers %s, and %s covers %s."
              .formatted(
                  needed,
                  points.size(),
                  Years.named(years()),
                  Years.named(series.stream().map(EggSeries.Year::year).toList()),
                  known.table().name(),
                  Years.named(known.years())));
    }
  }

  private void requireSeparateTerms(List<EggSeries.Year> series, Run run) {
    List<Integer> all = series.stream().map(EggSeries.Year::year).toList();
    List<Integer> inside = all.stream().filter(mexicanYears::include).toList();
    List<Integer> outside = all.stream().filter(year -> !mexicanYears.include(year)).toList();
    long fitted = points.stream().filter(BiomassRegression.Point::mexican).count();
    if (fitted == 0 && !inside.isEmpty()) {
      throw new InputException(
          "The Mexican term applies to "
              + Years.named(inside)
              + ", but none of those years has a known biomass to fit it on."
              + NO_TERM);
    }
    if (fitted == points.size() && !outside.isEmpty()) {
      throw new InputException(
          "Every calibration year ("
              + Years.named(years())
              + ") has the Mexican term, so the fit says nothing of "
              + Years.named(outside)
              + "."
              + NO_TERM);
    }
    if (fitted == points.size()) {
      run.notice("Every year has the Mexican term, so eta is simply a constant.");
    }
    boolean noneOutside =
        points.stream().allMatch(point -> point.mexican() || point.eggsPerDay() == 0);
    if (noneOutside
        && points.stream()
                .filter(BiomassRegression.Point::mexican)
                .mapToDouble(BiomassRegression.Point::eggsPerDay)
                .distinct()
                .count()
            < 2) {
      throw new InputException(
          "Over "
              + Years.named(years())
              + ", p0 is zero or never changes, so the regression has no slope to fit.");
    }
  }

  private void summarise(Run run) {
    List<Coefficient> terms = regression.terms();
    run.summarise(
        "ssb_t = gamma * eggs a day"
            + (terms.size() > 1
                ? " + eta in "
                    + Years.named(years().stream().filter(mexicanYears::include).toList())
                : "")
            + ", fitted on "
            + Years.named(years())
            + ":");
    Coefficient.lines(terms).forEach(run::summarise);
    run.summarise(
        String.format(
            Locale.ROOT,
            "Residual standard error %,.0f t on %d degrees of freedom. R2 about zero %.3f, adjusted %.3f.",
            regression.residualErrorT(),
            regression.freedom(),
            regression.rSquared(),
            regression.adjustedRSquared()));
    run.summarise(
        String.format(
            Locale.ROOT,
            "Gamma implies a daily fecundity of %.4g eggs per gram of adult.",
            1 / (terms.get(0).estimate() * GRAMS_PER_TONNE)));
    run.notice(
        "ssb_se_t is the error of the fitted mean. It leaves out the error of p0, and a year's scatter about the line (the residual standard error).");
    if (terms.get(0).p() > SIGNIFICANCE) {
      run.notice(
          "Warning: gamma does not differ from zero at the 5% level, so the calibration gives little support to these biomasses.");
    }
  }

  private void attach(Run run) {
    TableBuilder terms =
        new TableBuilder("coefficients")
            .columns(String.class, "term")
            .columns(Double.class, "estimate", "se", "t", "p")
            .columns(Long.class, "years", "df")
            .columns(Double.class, "residual_se_t", "r2", "adjusted_r2");
    for (Coefficient one : regression.terms()) {
      terms.row(
          List.of(
              one.term(),
              one.estimate(),
              one.standardError(),
              one.t(),
              one.p(),
              points.size(),
              one.freedom(),
              regression.residualErrorT(),
              regression.rSquared(),
              regression.adjustedRSquared()));
    }
    run.attach(terms.build());
    TableBuilder fitted =
        new TableBuilder("calibration")
            .columns(Long.class, "year")
            .columns(Double.class, "eggs_per_day", "ssb_t")
            .columns(Boolean.class, "mexican");
    points.forEach(
        point ->
            fitted.row(List.of(point.year(), point.eggsPerDay(), point.tonnes(), point.mexican())));
    run.attach(fitted.build());
  }
}
