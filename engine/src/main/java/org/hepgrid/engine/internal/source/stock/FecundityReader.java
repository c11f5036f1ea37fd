package org.hepgrid.engine.internal.source.stock;

import java.util.List;
import java.util.function.IntFunction;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.biomass.DailyFecundity;

/** Reads the adults' parameters: a row for each year, or one row and no column of years. */
public final class FecundityReader {
  private static final String CV = "fecundity_cv";

  private FecundityReader() {}

  /** Whether the table gives the error of the fecundity. */
  public static boolean givesErrors(Table adults) {
    return Field.find(adults, CV).isPresent();
  }

  /** The daily fecundity in each of some years. */
  public static IntFunction<DailyFecundity> read(Table adults, List<Integer> years) {
    if (Field.find(adults, Role.YEAR).isEmpty() && adults.size() == 1) {
      DailyFecundity fecundity = ofRow(adults, 0);
      return year -> fecundity;
    }
    YearlyTable byYear = new YearlyTable(adults);
    List<Integer> lacking = years.stream().filter(year -> !byYear.has(year)).toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          "adults_lack_years",
          "{source} has no adult parameters for {years}. Add those years, or give one row with no year for all.",
          adults.name(),
          YearSpans.named(lacking));
    }
    return year -> YearlyTable.inYear(year, () -> ofRow(adults, byYear.row(year)));
  }

  private static DailyFecundity ofRow(Table adults, int row) {
    double cv = Field.find(adults, CV).map(field -> field.number(row)).orElse(Double.NaN);
    if (cv < 0 || cv > 2) {
      throw Field.require(adults, CV)
          .error(
              row,
              "adults_cv_out_of_range",
              "a coefficient of variation is a fraction, from 0 to 2.");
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
      throw field.error(
          row,
          "adults_fraction_above_one",
          "a fraction is at most 1, not {value}.",
          field.text(row));
    }
    return positive(field, row);
  }

  private static double positive(Field field, int row) {
    if (field.number(row) <= 0) {
      throw field.error(
          row, "adults_value_not_positive", "it must be above zero, not {value}.", field.text(row));
    }
    return field.number(row);
  }
}
