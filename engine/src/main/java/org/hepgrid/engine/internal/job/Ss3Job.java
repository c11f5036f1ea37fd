package org.hepgrid.engine.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.TableBuilder;
import org.hepgrid.engine.internal.method.Method;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.series.NegativeAlpha;
import org.hepgrid.engine.internal.series.SeriesRow;
import org.hepgrid.engine.internal.survey.SeasonMonths;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Flag;

/**
 * A series as the index observations of Stock Synthesis.
 *
 * <p>se_log = √ln(1 + cv²), with cv = se ÷ estimate: the standard deviation of the logarithm of a
 * lognormal variable. It needs an estimate and a standard error above zero.
 */
public final class Ss3Job {
  private final Table source;
  private final Run run;
  private final Field estimates;
  private final Field errors;
  private final TableBuilder omitted =
      new TableBuilder("omitted").columns(String.class, "survey_id", "reason");

  private Ss3Job(Table source, Field estimates, Run run) {
    this.source = source;
    this.estimates = estimates;
    this.run = run;
    errors = Field.require(source, "se");
  }

  /** A row for each usable survey, in order of time. */
  public static Table run(List<Table> data, Run run) {
    Table source = data.get(0);
    Field estimates = Field.find(source, "p0").or(() -> Field.find(source, "mean")).orElse(null);
    if (data.size() > 1 || estimates == null) {
      throw new InputException(
          "ss3 takes one table of estimates with a column p0 or mean, as hep or index writes it with --out.");
    }
    if (run.optionalText(Option.FLEET).isEmpty()) {
      throw new InputException(
          "Say which fleet of the Stock Synthesis model this survey is: --fleet N.");
    }
    return new Ss3Job(source, estimates, run).observations();
  }

  private Table observations() {
    Map<Double, SeriesRow> byTime = inOrderOfTime(usableRows());
    TableBuilder table =
        new TableBuilder("ss3")
            .columns(Long.class, "year")
            .columns(Double.class, "month")
            .columns(Long.class, "fleet")
            .columns(Double.class, "observation", "se_log")
            .columns(String.class, "survey_id", "estimate_of", "flags");
    byTime.forEach(
        (monthsSinceYearZero, row) -> {
          double estimate = estimates.number(row.index());
          double cv = errors.number(row.index()) / estimate;
          table.row(
              List.of(
                  (long) (monthsSinceYearZero / 12),
                  monthsSinceYearZero % 12 + 1,
                  (long) run.number(Option.FLEET),
                  estimate,
                  Math.sqrt(Math.log1p(cv * cv)),
                  row.id(),
                  estimates.name(),
                  String.join(";", row.flags())));
        });
    if (byTime.values().stream().map(SeriesRow::season).distinct().count() > 1) {
      run.notice(
          "Warning: the seasons share one fleet, and so one catchability. To part them, export each"
              + " with --season and a --fleet of its own.");
    }
    run.explain(byTime.values().stream().flatMap(row -> row.flags().stream()).toList());
    run.attach(omitted.build());
    return table.build();
  }

  private List<SeriesRow> usableRows() {
    List<SeriesRow> all = SeriesRow.read(source, run);
    List<SeriesRow> screened = NegativeAlpha.screen(all, source.name(), run);
    List<SeriesRow> usable = new ArrayList<>();
    for (SeriesRow row : all) {
      String objection = objection(row.index());
      if (row.has(Flag.NEGATIVE_ALPHA) && !screened.contains(row)) {
        omitted.row(List.of(row.id(), "flagged negative_alpha"));
      } else if (objection.isEmpty()) {
        usable.add(row);
        run.account().use(row.index());
      } else {
        omitted.row(List.of(row.id(), objection));
        run.account().leaveOut(row.index(), objection);
        run.notice("Warning: " + row.id() + " is left out: " + objection + ".");
      }
    }
    if (usable.isEmpty()) {
      throw new InputException("No row is left: " + run.account().inOneLine() + ".");
    }
    return usable;
  }

  /** Empty for a row that can be written. */
  private String objection(int row) {
    double estimate = estimates.numberOrNaN(row);
    if (Double.isNaN(estimate)) {
      return "it has no estimate";
    }
    if (estimate <= 0) {
      return "its estimate is not above zero, so has no logarithm; the series loses a low point";
    }
    return errors.numberOrNaN(row) > 0 ? "" : "it has no standard error above zero";
  }

  private Map<Double, SeriesRow> inOrderOfTime(List<SeriesRow> rows) {
    if (!run.settings().given().contains(Option.MONTHS)) {
      if (rows.stream().allMatch(row -> Method.JANUARY_TO_APRIL.startsWith(row.season() + "="))) {
        run.assume(Option.MONTHS, Method.JANUARY_TO_APRIL);
      }
      run.notice(
          "The surveys are dated by --months "
              + run.text(Option.MONTHS)
              + "; if they were made with others, give those.");
    }
    Map<Double, SeriesRow> byTime = new TreeMap<>();
    for (SeriesRow row : rows) {
      SeriesRow earlier =
          byTime.put(
              row.year() * 12 + SeasonMonths.middle(row.season(), run.text(Option.MONTHS)) - 1,
              row);
      if (earlier != null) {
        throw new InputException(
            "%s: %s and %s (%s) have the same year and month, and Stock Synthesis takes only one."
                .formatted(
                    source.name(),
                    source.locate(earlier.index()),
                    source.locate(row.index()),
                    row.id()));
      }
    }
    return byTime;
  }
}
