package org.hepgrid.engine.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.hepgrid.engine.internal.table.TextLayout.Row;

/** Tells a row of units from a first row of data, even one whose numbers are mistyped. */
final class UnitsRow {
  private static final Set<String> ERDDAP_UNITS = Set.of("UTC", "degrees_north", "degrees_east");
  private static final String UNIT =
      "(?:[kcdmµu]?m|(?:kilo|centi|milli|micro)?met(?:er|re)s?|microns?|nmi?|[kmµu]?g|t|m?l|s|sec"
          + "|min|h|hr|d|days?|years?|deg(?:rees?)?(?:[_ ]?[a-z]+)?|°[cfnsew]?|c|west|south|north|east|decimal|minutes|ddd?mm\\S*|celsius|%|percent"
          + "|psu|ppt|utc|gmt|counts?|n|no|number|ind|units?|eggs|larvae|fraction|per|ten|squared?"
          + "|cubic|cubed|of|water|sampled|strained|hundred|thousand|yyyy\\S*|hh:mm\\S*)";

  private UnitsRow() {}

  /** Whether the first of these rows holds units. Unless they are ERDDAP's, a notice says so. */
  static boolean heads(List<Row> rows, TextSource source) {
    Row first = rows.get(0);
    boolean fromErddap = false;
    for (String cell : first.cells()) {
      if (CellText.startsAsNumber(cell) || TimeColumn.namesLocalZone(cell)) {
        return false;
      }
      fromErddap |= ERDDAP_UNITS.contains(cell);
    }
    if (fromErddap) {
      return true;
    }
    Pattern units = Pattern.compile("[(\\[].*[)\\]]|(?:" + UNIT + "(?![a-z])[-/^*. \\d²³]*+)++");
    boolean overNumbers = rows.size() == 1;
    // A dash stands for no unit, and a row of nothing else holds no data.
    boolean anyUnit =
        first.cells().size() > 1 && first.filled() == Collections.frequency(first.cells(), "-");
    for (int column = 0; column < first.cells().size(); column++) {
      String cell = first.cells().get(column);
      if (CellText.isMissing(cell)) {
        continue;
      }
      if (!cell.equals("-") && !units.matcher(cell.toLowerCase(Locale.ROOT)).matches()) {
        return false;
      }
      // A lone letter is as likely to be a label, or a slip of the finger.
      anyUnit |= cell.length() > 1 || cell.equals("m") || cell.equals("%");
      overNumbers |= holdsNumbers(rows, column);
    }
    if (anyUnit && overNumbers) {
      source.notice(
          "units_row_skipped",
          "{place} was taken for a row of units, and skipped.",
          source.place(first.line()));
    }
    return anyUnit && overNumbers;
  }

  private static boolean holdsNumbers(List<Row> rows, int column) {
    for (Row row : rows) {
      if (column < row.cells().size() && CellText.startsAsNumber(row.cells().get(column))) {
        return true;
      }
    }
    return false;
  }
}
