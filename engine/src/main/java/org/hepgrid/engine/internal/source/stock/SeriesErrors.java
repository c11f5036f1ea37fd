package org.hepgrid.engine.internal.source.stock;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/**
 * The standard errors of a table of estimates. The calibrated one comes first: a survey that misses
 * the rare large catch has a low estimate and a low error, so its own error is too small just when
 * it matters.
 */
public final class SeriesErrors {
  private static final String CALIBRATED = "se_calibrated";

  private final Table table;
  private final List<Field> bestFirst;

  /** The error of a column p0 may also be named p0_se, as that of staged eggs is. */
  SeriesErrors(Table table, String estimate) {
    this.table = table;
    bestFirst =
        Stream.of(CALIBRATED, "se", estimate + "_se")
            .flatMap(name -> Field.find(table, name).stream())
            .toList();
  }

  /** Refuses a table with no column of errors. */
  void require() {
    if (bestFirst.isEmpty()) {
      Field.require(table, "se");
    }
  }

  /** The best column that is filled in a row. */
  public Optional<Field> columnOf(int row) {
    return bestFirst.stream().filter(field -> !field.isMissing(row)).findFirst();
  }

  /** NaN if the row has none. */
  double of(int row) {
    return columnOf(row).map(field -> field.number(row)).orElse(Double.NaN);
  }

  /** Says which column gave the errors of the surveys in use. */
  void explain(Collection<SeriesRow> used, Journal journal) {
    Map<String, List<String>> surveysOfColumn = new LinkedHashMap<>();
    for (SeriesRow row : used) {
      surveysOfColumn
          .computeIfAbsent(
              columnOf(row.index()).map(Field::name).orElse(""), any -> new ArrayList<>())
          .add(row.id());
    }
    String calibrated = Field.find(table, CALIBRATED).map(Field::name).orElse(CALIBRATED);
    surveysOfColumn.forEach(
        (column, surveys) -> {
          Object which =
              surveys.size() == used.size()
                  ? Notice.of("series_any_survey", "any survey")
                  : String.join(", ", surveys);
          if (column.isEmpty()) {
            journal.notice(
                "series_without_error",
                "Warning: {source} has no standard error for {surveys}, so none is carried.",
                table.name(),
                which);
          } else if (column.equals(calibrated)) {
            journal.notice(
                "series_error_calibrated", "The errors are from the column {column}.", column);
          } else {
            journal.notice(
                "series_error_uncalibrated",
                "{source} has no se_calibrated for {surveys}, so the error is from its column {column}. On patchy catches that is often too small.",
                table.name(),
                which,
                column);
          }
        });
  }
}
