package org.hepgrid.engine.internal.source.stock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.stock.internal.LognormalObservation;
import org.jspecify.annotations.Nullable;

/**
 * A table of estimates as an index with lognormal errors.
 *
 * @param usable the surveys whose estimate and standard error are above zero
 * @param omitted the season's other surveys, each with the reason
 * @param errors the columns that the standard errors came from
 */
public record LognormalSeries(
    Map<SeriesRow, LognormalObservation> usable,
    Map<SeriesRow, Notice> omitted,
    SeriesErrors errors) {
  /** Reads a column of estimates, and their errors. Both maps keep the table's order. */
  public static LognormalSeries read(
      Table source, Field estimates, SeriesFilter filter, Journal journal) {
    SeriesErrors errors = new SeriesErrors(source, estimates.name());
    errors.require();
    List<SeriesRow> all = filter.rowsOfSeason(source, journal);
    Set<SeriesRow> screened = Set.copyOf(filter.screen(all, source, journal));
    Map<SeriesRow, LognormalObservation> usable = new LinkedHashMap<>();
    Map<SeriesRow, Notice> omitted = new LinkedHashMap<>();
    for (SeriesRow row : all) {
      Notice objection = objection(estimates, errors, row.index());
      if (!screened.contains(row)) {
        omitted.put(row, SeriesFilter.DROPPED);
      } else if (objection == null) {
        usable.put(
            row, new LognormalObservation(estimates.number(row.index()), errors.of(row.index())));
        journal.account().use(row.index());
      } else {
        omitted.put(row, objection);
        journal.account().leaveOut(row.index(), objection);
        journal.notice(
            "ss3_survey_left_out", "Warning: {survey} is left out: {reason}.", row.id(), objection);
      }
    }
    if (usable.isEmpty()) {
      throw new InputException(
          "ss3_no_row_left", "No row is left: {account}.", journal.account().inOneLine());
    }
    errors.explain(usable.keySet(), journal);
    SeriesAreas.warnIfUneven(
        source, usable.keySet().stream().map(SeriesRow::index).toList(), journal);
    return new LognormalSeries(usable, omitted, errors);
  }

  private static @Nullable Notice objection(Field estimates, SeriesErrors errors, int row) {
    double estimate = estimates.numberOrNaN(row);
    if (Double.isNaN(estimate)) {
      return Notice.of("ss3_row_without_estimate", "it has no estimate");
    }
    if (estimate <= 0) {
      return Notice.of(
          "ss3_row_not_positive",
          "its estimate is not above zero, so has no logarithm; the series loses a low point");
    }
    return errors.of(row) > 0
        ? null
        : Notice.of("ss3_row_without_error", "it has no standard error above zero");
  }
}
