package org.hepgrid.engine.internal.command.stock;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.command.Command;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.command.ResultDraft;
import org.hepgrid.engine.internal.command.input.PlanText;
import org.hepgrid.engine.internal.command.input.SurveyPresets;
import org.hepgrid.engine.internal.source.stock.LognormalSeries;
import org.hepgrid.engine.internal.source.stock.SeriesRow;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.LognormalObservation;

/** A series as the index observations of Stock Synthesis: the usable surveys, in order of time. */
public final class Ss3Command implements Command {
  // Stock Synthesis counts from the start of a month: 4 is 1 April, and 4.5 is mid-April.
  private static final double TO_MID_MONTH = 0.5;

  @Override
  public Set<Option> options() {
    return EnumSet.of(Option.FLEET, Option.SEASON, Option.NEGATIVE_ALPHA, Option.MONTHS);
  }

  @Override
  public Table run(List<Table> data, OptionValues options, ResultDraft result) {
    Table source = data.get(0);
    Field estimates = Field.find(source, "p0").or(() -> Field.find(source, "mean")).orElse(null);
    if (data.size() > 1 || estimates == null) {
      throw new InputException(
          "ss3_needs_estimates",
          "ss3 takes one table of estimates with a column p0 or mean, as hep, index or staged writes it with {@out}.");
    }
    if (!options.isSet(Option.FLEET)) {
      throw new InputException(
          "ss3_needs_fleet",
          "Say which fleet of the Stock Synthesis model this survey is: {@fleet} N.");
    }
    Journal journal = result.journal();
    LognormalSeries series =
        LognormalSeries.read(source, estimates, StockCommands.seriesFilter(options), journal);
    Set<SeriesRow> rows = series.usable().keySet();
    Map<Double, SeriesRow> byTime = inOrderOfTime(rows, months(rows, options, result), source);
    if (rows.stream().map(SeriesRow::season).distinct().count() > 1) {
      journal.flagEveryResult(
          Flag.SHARED_FLEET,
          Notice.of(
              "ss3_seasons_share_fleet",
              "Warning: the seasons share one fleet, and so one catchability. To part them, export each with {@season} and a {@fleet} of its own."));
    }
    StockCommands.explain(rows.stream().flatMap(row -> row.flags().stream()).toList(), journal);
    TableBuilder omitted = new TableBuilder("omitted").columns(String.class, "survey_id", "reason");
    series.omitted().forEach((row, reason) -> omitted.row(List.of(row.id(), reason.toString())));
    result.attach(omitted.build());

    TableBuilder table =
        new TableBuilder("ss3")
            .columns(Long.class, "year")
            .columns(Double.class, "month")
            .columns(Long.class, "fleet")
            .columns(Double.class, "observation", "se_log")
            .columns(String.class, "survey_id", "estimate_of", "flags", "error_of");
    byTime.forEach(
        (monthsSinceYearZero, row) -> {
          LognormalObservation observation = Objects.requireNonNull(series.usable().get(row));
          table.row(
              List.of(
                  (long) (monthsSinceYearZero / 12),
                  monthsSinceYearZero % 12 + 1,
                  (long) options.number(Option.FLEET),
                  observation.estimate(),
                  observation.logError(),
                  row.id(),
                  estimates.name(),
                  StockCommands.flagsCell(row.flags(), Set.of(), journal),
                  series.errors().columnOf(row.index()).orElseThrow().name()));
        });
    return table.build();
  }

  /** The given months, or else those that the seasons' names imply. */
  private static String months(Set<SeriesRow> rows, OptionValues options, ResultDraft result) {
    String months = options.text(Option.MONTHS);
    if (!options.isSet(Option.MONTHS)) {
      if (rows.stream()
          .allMatch(row -> SurveyPresets.JANUARY_TO_APRIL.startsWith(row.season() + "="))) {
        months = SurveyPresets.JANUARY_TO_APRIL;
        result.recordInferred(Option.MONTHS, months);
      }
      result
          .journal()
          .notice(
              "ss3_months_assumed",
              "The surveys are dated by {@months} {months}; if they were made with others, give those.",
              months);
    }
    return months;
  }

  private static Map<Double, SeriesRow> inOrderOfTime(
      Set<SeriesRow> rows, String months, Table source) {
    Map<Double, SeriesRow> byTime = new TreeMap<>();
    for (SeriesRow row : rows) {
      double month = PlanText.middleMonth(row.season(), months) + TO_MID_MONTH;
      SeriesRow earlier = byTime.put(row.year() * 12 + month - 1, row);
      if (earlier != null) {
        throw new InputException(
            "ss3_same_month",
            "{source}: {earlier} and {later} ({survey}) have the same year and month, and Stock Synthesis takes only one.",
            source.name(),
            source.locate(earlier.index()),
            source.locate(row.index()),
            row.id());
      }
    }
    return byTime;
  }
}
