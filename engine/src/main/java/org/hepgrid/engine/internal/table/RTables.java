package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.internal.table.TextLayout.Row;

/** The habits of R's write.table, which other programs share: spaces, \" and row names. */
final class RTables {
  private static final String FIELD_ENDS = ",;|\t \r\n";
  private static final Pattern FIELD = Pattern.compile("(?:\"[^\"]*+\")++|[^ ]++");
  // R leaves a time unquoted, though it holds a space.
  private static final Pattern FIELD_OR_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:[\\d:.]++|" + FIELD.pattern());

  private RTables() {}

  /**
   * The text with quotes doubled where they were escaped, and with tabs where spaces divided it.
   */
  static String asDelimited(String text) {
    boolean escapes =
        text.contains("\\\"") && !isWellQuoted(text, false) && isWellQuoted(text, true);
    String doubled = escapes ? text.replace("\\\"", "\"\"") : text;
    List<String> head =
        doubled.lines().filter(line -> !line.isBlank()).limit(TextLayout.SAMPLE_ROWS).toList();
    for (Pattern field : List.of(FIELD_OR_TIME, FIELD)) {
      if (isSpaced(head, field)) {
        StringBuilder tabbed = new StringBuilder(doubled.length());
        doubled
            .lines()
            .forEach(line -> tabbed.append(String.join("\t", fields(line, field))).append('\n'));
        return tabbed.toString();
      }
    }
    return doubled;
  }

  /**
   * Whether each row starts with a name of its own, for which the header has no field. Among
   * commas, a decimal comma would look the same, so there the names must be in quotes.
   */
  static boolean hasRowNames(Row header, List<Row> data, char separator, String head) {
    if (data.isEmpty()
        || data.stream().anyMatch(row -> row.cells().size() != header.cells().size() + 1)
        || data.stream().noneMatch(row -> row.reach() == row.cells().size())) {
      return false;
    }
    List<String> names = data.stream().map(row -> row.cells().get(0)).toList();
    boolean quoted = head.lines().allMatch(line -> line.isBlank() || line.startsWith("\""));
    boolean numbered = names.stream().allMatch(name -> CellText.isDigits(name, 0, name.length()));
    return names.stream().distinct().count() == names.size()
        && (quoted || (numbered && separator != ','));
  }

  private static boolean isSpaced(List<String> head, Pattern field) {
    if (head.size() < 2 || head.get(0).indexOf(' ') < 0) {
      return false;
    }
    List<String> names = fields(head.get(0), field);
    boolean hasSeparator =
        head.get(0).replaceAll("\"[^\"]*+\"", "").chars().anyMatch(c -> ",;|\t".indexOf(c) >= 0);
    // Two bare words may be the name of one column, such as "station id".
    if (hasSeparator || names.size() < (head.get(0).startsWith("\"") ? 2 : 3)) {
      return false;
    }
    int fitting = 0;
    for (String line : head.subList(1, head.size())) {
      List<String> cells = fields(line, field);
      int extra = cells.size() - names.size();
      boolean fits =
          (extra == 0 || extra == 1)
              && line.indexOf('\t') < 0
              && cells.stream()
                  .anyMatch(cell -> Double.isFinite(Numbers.parse(cell.replace(',', '.'))));
      fitting += fits ? 1 : 0;
    }
    return fitting * 2 >= head.size();
  }

  private static List<String> fields(String line, Pattern field) {
    List<String> fields = new ArrayList<>();
    for (Matcher found = field.matcher(line); found.find(); ) {
      fields.add(found.group());
    }
    return fields;
  }

  /** Whether each quoted field closes just before a separator, by one rule or the other. */
  private static boolean isWellQuoted(String text, boolean backslashEscapes) {
    boolean inside = false;
    int at = 0;
    while (at < text.length()) {
      if (inside && text.startsWith(backslashEscapes ? "\\\"" : "\"\"", at)) {
        at++;
      } else if (text.charAt(at) == '"' && inside) {
        if (at + 1 < text.length() && FIELD_ENDS.indexOf(text.charAt(at + 1)) < 0) {
          return false;
        }
        inside = false;
      } else if (text.charAt(at) == '"') {
        inside = at == 0 || FIELD_ENDS.indexOf(text.charAt(at - 1)) >= 0;
      }
      at++;
    }
    return !inside;
  }
}
