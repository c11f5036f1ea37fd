package org.hepgrid.engine.internal.stock.biomass;

import java.util.List;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.internal.Account;

/** Scales egg production by what is known of the adults. */
public final class AdultParameters {
  private static final String CV = "fecundity_cv";

  private AdultParameters() {}

  /** One daily fecundity, in eggs per gram of adult, for all years. */
  public static Scaling ofFecundity(double eggsPerGram, Run run) {
    explain(false, run);
    DailyFecundity fecundity = new DailyFecundity(eggsPerGram, Double.NaN);
    return year -> fecundity.biomass(year.eggsPerDay(), year.errorPerDay());
  }

  /** A table with a row for each year of the series, or one row and no column of years. */
  public static Scaling ofTable(Table adults, List<EggSeries.Year> series, Run run) {
    explain(Field.find(adults, CV).isPresent(), run);
    if (Field.find(adults, Role.YEAR).isEmpty() && adults.size() == 1) {
      DailyFecundity fecundity = read(adults, 0);
      return year -> fecundity.biomass(year.eggsPerDay(), year.errorPerDay());
    }
    YearTable byYear = new YearTable(adults);
    List<Integer> lacking =
        series.stream().map(EggSeries.Year::year).filter(year -> !byYear.has(year)).toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          adults.name()
              + " has no adult parameters for "
              + Years.named(lacking)
              + ". Add those years, or give one row with no year for all.");
    }
    return year -> {
      try {
        return read(adults, byYear.row(year.year())).biomass(year.eggsPerDay(), year.errorPerDay());
      } catch (InputException e) {
        throw new InputException("Year " + year.year() + ": " + e.getMessage(), e);
      }
    };
  }

  private static DailyFecundity read(Table adults, int row) {
    double cv = Field.find(adults, CV).map(field -> field.number(row)).orElse(Double.NaN);
    if (cv < 0 || cv > 2) {
      throw Field.require(adults, CV)
          .error(row, "a coefficient of variation is a fraction, from 0 to 2.");
    }
    return DailyFecundity.of(
        fraction(Field.require(adults, "female_fraction"), row),
        fraction(Field.require(adults, "spawning_fraction"), row),
        positive(Field.require(adults, "batch_fecundity"), row),
        positive(Field.require(adults, "female_weight_g"), row),
        cv);
  }

  private static double fraction(Field field, int row) {
    if (field.number(row) > 1) {
      throw field.error(row, "a fraction is at most 1, not " + field.text(row) + ".");
    }
    return positive(field, row);
  }

  private static double positive(Field field, int row) {
    if (field.number(row) <= 0) {
      throw field.error(row, "it must be above zero, not " + field.text(row) + ".");
    }
    return field.number(row);
  }

  private static void explain(boolean hasCv, Run run) {
    if (!run.settings().given().contains(Option.AREA)) {
      run.notice(
          "The biomass is proportional to the area, here Fissel's "
              + Account.count(Math.round(run.number(Option.AREA)))
              + " km2. Give that of your frame with --area.");
    }
    if (run.settings().given().contains(Option.MEXICAN_YEARS)) {
      run.notice("--mexican-years has no effect without --calibration.");
    }
    run.notice(
        "ssb_se_t takes the error of p0 from the series' column se, where it has one, and "
            + (hasCv
                ? "that of the adults from " + CV + "."
                : "takes the adults' fecundity as exact."));
  }
}
