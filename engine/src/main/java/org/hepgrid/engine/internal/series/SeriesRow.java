package org.hepgrid.engine.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/**
 * One survey in a table of estimates.
 *
 * @param index its row in the table, and its number in the run's account
 * @param season in lower case; empty if the table has none
 */
public record SeriesRow(int index, int year, String season, List<String> flags) {

  /** The rows of the chosen season, or else all. This opens the account. */
  public static List<SeriesRow> read(Table table, Run run) {
    Field years = Field.require(table, Role.YEAR);
    Optional<Field> seasons = Field.find(table, Role.SEASON);
    Optional<String> wanted = run.optionalText(Option.SEASON);
    Optional<Field> flags = Field.find(table, "flags");
    if (flags.isEmpty()) {
      run.notice(table.name() + " has no column flags, so a negative alpha would not show.");
    }
    run.account().open("rows", table.size());
    List<SeriesRow> rows = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      String season = word(seasons, row);
      if (wanted.isPresent() && !wanted.get().equalsIgnoreCase(season)) {
        run.account().leaveOut(row, "of another season");
        continue;
      }
      Set<String> codes = YearTable.flagsOfRow(table, row);
      rows.add(new SeriesRow(row, year(years, row), season, List.copyOf(codes)));
    }
    if (rows.isEmpty()) {
      throw new InputException(
          table.name()
              + " has no rows"
              + wanted.map(name -> " of --season " + name).orElse("")
              + ".");
    }
    return rows;
  }

  /** How users name it: "1998-spring". */
  public String id() {
    return season.isEmpty() ? Integer.toString(year) : year + "-" + season;
  }

  /** Whether it carries a flag. */
  public boolean has(Flag flag) {
    return flags.contains(flag.code());
  }

  private static String word(Optional<Field> field, int row) {
    return field
        .filter(column -> !column.isMissing(row))
        .map(column -> column.text(row).strip().toLowerCase(Locale.ROOT))
        .orElse("");
  }

  /** A cell that must hold a year. */
  public static int year(Field years, int row) {
    if (years.isMissing(row)) {
      throw years.error(row, "the year is missing; for plain points, give index --by year");
    }
    double year = years.number(row);
    if (year % 1 != 0 || year < 1 || year > 9999) {
      throw years.error(row, years.text(row) + " is not a year");
    }
    return (int) year;
  }
}
