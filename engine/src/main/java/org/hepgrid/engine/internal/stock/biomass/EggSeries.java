package org.hepgrid.engine.internal.stock.biomass;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.NegativeAlpha;
import org.hepgrid.engine.internal.series.SeriesRow;
import org.hepgrid.engine.internal.series.YearTable;
import org.hepgrid.engine.internal.series.Years;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;

/** One estimate of egg production a year, read from a table with {@code year,p0}. */
public final class EggSeries {
  private static final double TENS_OF_M2_PER_KM2 = 1e5;

  /**
   * One year's production.
   *
   * @param eggsPerDay over the whole area
   * @param errorPerDay its standard error; NaN if the table gives none
   */
  public record Year(int year, double eggsPerDay, double errorPerDay, Set<String> flags) {}

  private EggSeries() {}

  /** The years that have an estimate, in order. The others are named and accounted for. */
  public static List<Year> read(Table source, Run run) {
    Field.require(source, "p0");
    List<SeriesRow> all = SeriesRow.read(source, run);
    requireOneSeason(all, source);
    Years.noteGaps(all.stream().map(SeriesRow::year).toList(), source.name(), run);
    YearTable table =
        new YearTable(
            source,
            NegativeAlpha.screen(all, source.name(), run).stream().map(SeriesRow::index).toList());
    double units = TENS_OF_M2_PER_KM2 * run.number(Option.AREA);
    boolean hasErrors = Field.find(source, "se").isPresent();
    List<Year> years = new ArrayList<>();
    List<Integer> empty = new ArrayList<>();
    for (int year : table.years()) {
      double production = table.amount(year, "p0");
      if (Double.isNaN(production)) {
        empty.add(year);
        run.account().leaveOut(table.row(year), "no p0");
      } else {
        double error = hasErrors ? table.amount(year, "se") : Double.NaN;
        years.add(new Year(year, units * production, units * error, table.flags(year)));
        run.account().use(table.row(year));
      }
    }
    if (years.isEmpty()) {
      throw new InputException(
          source.name() + " has an empty p0 in every year: " + Years.named(empty) + ".");
    }
    if (!empty.isEmpty()) {
      run.notice("Left out for an empty p0: " + Years.named(empty) + ".");
    }
    noteUnflaggedAlphas(table, run);
    return years;
  }

  private static void requireOneSeason(List<SeriesRow> rows, Table source) {
    List<String> seasons = rows.stream().map(SeriesRow::season).distinct().toList();
    if (seasons.size() > 1) {
      throw new InputException(
          "%s has %d seasons (%s), and biomass takes one estimate a year. Choose one with --season."
              .formatted(source.name(), seasons.size(), Phrases.some(seasons)));
    }
  }

  private static void noteUnflaggedAlphas(YearTable table, Run run) {
    if (Field.find(table.table(), "alpha").isEmpty()) {
      return;
    }
    List<Integer> years =
        table.years().stream()
            .filter(
                year ->
                    table.number(year, "alpha") < 0
                        && !table.flags(year).contains(Flag.NEGATIVE_ALPHA.code()))
            .toList();
    if (!years.isEmpty()) {
      run.notice(
          "Warning: alpha is negative in "
              + Years.named(years)
              + ". Such rows are used unless their flags say negative_alpha.");
    }
  }
}
