package org.hepgrid.engine.internal.source.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.YearSpans;
import org.hepgrid.stock.internal.biomass.AnnualEggs;
import org.hepgrid.stock.internal.biomass.BiomassCalibration;

/** Reads one estimate of egg production a year, and the known biomass to calibrate it on. */
public final class EggSeriesReader {
  private EggSeriesReader() {}

  /**
   * The years of {@code year,p0} that have an estimate, in order. The others are named.
   *
   * @param areaKm2OfRow the area that a row's estimate is the mean of
   */
  public static List<AnnualEggs> read(
      Table source, SeriesFilter filter, IntToDoubleFunction areaKm2OfRow, Journal journal) {
    Field.require(source, "p0");
    List<SeriesRow> all = filter.rowsOfSeason(source, journal);
    List<String> seasons = all.stream().map(SeriesRow::season).distinct().toList();
    if (seasons.size() > 1) {
      throw new InputException(
          "biomass_several_seasons",
          "{source} has {count} seasons ({seasons}), and biomass takes one estimate a year. Choose one with {@season}.",
          source.name(),
          seasons.size(),
          seasons);
    }
    YearSpans.noteGaps(all.stream().map(SeriesRow::year).toList(), source.name(), journal);
    List<SeriesRow> screened = filter.screen(all, source, journal);
    YearlyTable table = new YearlyTable(source, screened.stream().map(SeriesRow::index).toList());
    SeriesErrors errors = new SeriesErrors(source, "p0");
    boolean hasAlphas = Field.find(source, "alpha").isPresent();
    List<AnnualEggs> years = new ArrayList<>();
    List<Integer> empty = new ArrayList<>();
    List<Integer> unflagged = new ArrayList<>();
    for (int year : table.years()) {
      double production = table.amount(year, "p0");
      Set<String> flags = table.flags(year);
      if (hasAlphas && table.number(year, "alpha") < 0 && flags.add(Flag.NEGATIVE_ALPHA.code())) {
        unflagged.add(year);
      }
      if (Double.isNaN(production)) {
        empty.add(year);
        journal.account().leaveOut(table.row(year), "biomass_row_without_p0", "no p0");
      } else {
        double error =
            errors
                .columnOf(table.row(year))
                .map(column -> table.amount(year, column.name()))
                .orElse(Double.NaN);
        years.add(
            new AnnualEggs(
                year, production, error, areaKm2OfRow.applyAsDouble(table.row(year)), flags));
        journal.account().use(table.row(year));
      }
    }
    if (years.isEmpty()) {
      throw new InputException(
          "biomass_no_p0",
          "{source} has an empty p0 in every year: {years}.",
          source.name(),
          YearSpans.named(empty));
    }
    if (!empty.isEmpty()) {
      journal.notice(
          "biomass_years_without_p0", "Left out for an empty p0: {years}.", YearSpans.named(empty));
    }
    List<SeriesRow> used = screened.stream().filter(row -> !empty.contains(row.year())).toList();
    errors.explain(used, journal);
    SeriesAreas.warnIfUneven(source, used.stream().map(SeriesRow::index).toList(), journal);
    if (!unflagged.isEmpty()) {
      journal.notice(
          Notice.of(
                  "biomass_unflagged_negative_alpha",
                  "Warning: alpha is negative in {years}. Such rows are used unless their flags say negative_alpha.",
                  YearSpans.named(unflagged))
              .explaining(Flag.NEGATIVE_ALPHA));
    }
    return years;
  }

  /** A table of {@code year,ssb_t}. */
  public static BiomassCalibration.KnownBiomass knownBiomass(Table source) {
    Field.require(source, "ssb_t");
    YearlyTable table = new YearlyTable(source);
    Map<Integer, Double> tonnes = new HashMap<>();
    table.years().forEach(year -> tonnes.put(year, table.amount(year, "ssb_t")));
    return new BiomassCalibration.KnownBiomass(source.name(), Map.copyOf(tonnes));
  }
}
