package org.hepgrid.engine.internal.source.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;

/**
 * Which surveys to take from a table of estimates.
 *
 * @param season empty for every season
 */
public record SeriesFilter(Optional<String> season, NegativeAlphaRule negativeAlpha) {
  static final Notice DROPPED = Notice.of("series_row_negative_alpha", "flagged negative_alpha");

  /**
   * What becomes of surveys whose egg mortality is negative. They cannot be right as they stand,
   * yet leaving them out is a choice too, so no rule passes them in silence.
   */
  public enum NegativeAlphaRule {
    STOP,
    KEEP,
    DROP
  }

  /** The rows of the season. This opens the account. */
  public List<SeriesRow> rowsOfSeason(Table table, Journal journal) {
    Field years = Field.require(table, Role.YEAR);
    Optional<Field> seasons = Field.find(table, Role.SEASON);
    if (Field.find(table, "flags").isEmpty()) {
      journal.notice(
          "series_without_flags",
          "{source} has no column flags, so a negative alpha would not show.",
          table.name());
    }
    journal.account().open("rows", table.size());
    List<SeriesRow> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String own =
          seasons.isPresent() ? seasons.get().text(row).strip().toLowerCase(Locale.ROOT) : "";
      if (season.orElse(own).equalsIgnoreCase(own)) {
        rows.add(new SeriesRow(row, YearlyTable.year(years, row), own, RowFlags.of(table, row)));
      } else {
        journal.account().leaveOut(row, "series_row_of_other_season", "of another season");
      }
    }
    if (rows.isEmpty()) {
      throw season.isPresent()
          ? new InputException(
              "series_season_absent",
              "{source} has no rows of {@season} {season}.",
              table.name(),
              season.get())
          : new InputException("series_empty", "{source} has no rows.", table.name());
    }
    return rows;
  }

  /** The rows that the rule for a negative egg mortality leaves. Every flagged row is named. */
  public List<SeriesRow> screen(List<SeriesRow> rows, Table table, Journal journal) {
    List<SeriesRow> flagged = rows.stream().filter(row -> row.has(Flag.NEGATIVE_ALPHA)).toList();
    if (flagged.isEmpty()) {
      return rows;
    }
    String names = flagged.stream().map(SeriesRow::id).collect(Collectors.joining(", "));
    if (negativeAlpha == NegativeAlphaRule.STOP) {
      throw new InputException(
          "series_has_negative_alpha",
          "{source} flags {surveys} as negative_alpha: {meaning}. {@negative-alpha} keep uses such rows as they stand; {@negative-alpha} drop leaves them out.",
          table.name(),
          names,
          Flag.NEGATIVE_ALPHA.meaning());
    }
    if (negativeAlpha == NegativeAlphaRule.KEEP) {
      journal.notice(
          "series_negative_alpha_kept",
          "Warning: kept, though their egg mortality is negative: {surveys}.",
          names);
      return rows;
    }
    flagged.forEach(row -> journal.account().leaveOut(row.index(), DROPPED));
    journal.notice(
        "series_negative_alpha_dropped",
        "Left out for a negative egg mortality: {surveys}.",
        names);
    return rows.stream().filter(row -> !row.has(Flag.NEGATIVE_ALPHA)).toList();
  }
}
