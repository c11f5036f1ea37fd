package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hepgrid.engine.internal.table.TextLayout.Row;

/** Finds the notes above a table's header, however long they are. */
final class Preamble {
  private static final List<Pattern> SEPARATORS =
      List.of(
          Pattern.compile("\t"),
          Pattern.compile(";"),
          Pattern.compile(","),
          Pattern.compile("\\|"),
          Pattern.compile(" +"));
  private static final int MOST_PLAIN_NOTES = 10_000;
  private static final int LONGEST_HEADER_CHARS = 1 << 16;
  // Between the header and the first row may stand units, and a rule or a comment.
  private static final int LINES_TO_DATA = 3;

  private final String text;
  private final TextSource source;

  private Preamble(String text, TextSource source) {
    this.text = text;
    this.source = source;
  }

  /** The text with its notes as empty lines, so that the other lines keep their numbers. */
  static String blanked(String text, TextSource source) {
    int start = new Preamble(text, source).tableStart();
    if (text.substring(0, start).isBlank()) {
      return text;
    }
    int lines = TextSource.lineEnds(text, 0, start);
    if (start < text.length()) {
      source.add(TextLayout.titleSkipped(lines + 1L, source));
    }
    return "\n".repeat(lines) + text.substring(start);
  }

  private int tableStart() {
    List<Integer> comments = new ArrayList<>();
    int at = filledFrom(0);
    if (text.regionMatches(true, text.startsWith("\"", at) ? at + 1 : at, "sep=", 0, 4)) {
      return 0;
    }
    while (at < text.length() && Comments.marksNote(line(at))) {
      String end = Comments.blockEnd(line(at));
      int close = end.isEmpty() ? -1 : text.indexOf(end, at + 2);
      if (close < 0) {
        comments.add(at);
      }
      at = next(Math.max(at, close));
    }
    int named = headerOfPositions(at);
    return named >= 0 ? named : commentedHeader(comments, at);
  }

  /** Notes without a mark end at the line that names the positions of the rows below it. */
  private int headerOfPositions(int from) {
    int rowsOfNumbers = 0;
    int at = from;
    for (int k = 0; k < MOST_PLAIN_NOTES && at < text.length(); k++, at = next(at)) {
      String line = line(at);
      boolean holdsNumbers = false;
      for (Pattern separator : SEPARATORS) {
        Row row = split(line, separator);
        holdsNumbers |= row.numbers() > 1 && !separator.equals(SEPARATORS.get(4));
        if (row.cells().size() > 1
            && row.numbers() == 0
            && !Comments.marksNote(line)
            && PositionHeadings.find(row.cells(), source.settings()).length > 0
            && headsNumbers(row, next(at), separator)) {
          return at;
        }
      }
      rowsOfNumbers += holdsNumbers ? 1 : 0;
      if (rowsOfNumbers > TextLayout.SAMPLE_ROWS
          || (k == 1 && rowsOfNumbers == 1 && isTable(from))) {
        break;
      }
    }
    return -1;
  }

  /** Whether the first line names the columns of a wide row of numbers, as in most files. */
  private boolean isTable(int first) {
    return SEPARATORS.subList(0, 4).stream()
        .anyMatch(
            separator -> {
              Row header = split(line(first), separator);
              return header.filled() > 3 && headsNumbers(header, next(first), separator);
            });
  }

  private boolean headsNumbers(Row header, int from, Pattern separator) {
    int at = from;
    for (int k = 0; k < LINES_TO_DATA && at < text.length(); k++, at = next(at)) {
      Row row = split(line(at), separator);
      int extra = row.cells().size() - header.cells().size();
      if (row.numbers() > 1 && extra >= 0 && extra <= 1) {
        return true;
      }
      // A second line of names shows that the first was a note about them.
      if (PositionHeadings.find(row.cells(), source.settings()).length > 0) {
        return false;
      }
    }
    return false;
  }

  /** NumPy and GMT put the mark before the header too, and a column may be named # or % sorted. */
  private int commentedHeader(List<Integer> comments, int firstPlain) {
    if (firstPlain == text.length()) {
      // Every row may start with a label such as #1.
      return comments.isEmpty() ? firstPlain : comments.get(0);
    }
    for (Pattern separator : SEPARATORS) {
      Row below = split(line(firstPlain), separator);
      boolean isSpaced = separator.equals(SEPARATORS.get(4));
      if (below.cells().size() < 2) {
        continue;
      }
      int found = -1;
      for (int k = comments.size() - 1; k >= 0; k--) {
        int at = isSpaced ? afterMark(comments.get(k)) : comments.get(k);
        Row names = split(line(at), separator);
        if (names.cells().size() == below.cells().size() && names.numbers() == 0) {
          boolean namesPositions =
              PositionHeadings.find(names.cells(), source.settings()).length > 0;
          boolean isOwnName = names.cells().get(0).length() == 1 && names.filled() > 1 && !isSpaced;
          if (namesPositions || (found < 0 && (below.numbers() > 0 || isOwnName))) {
            found = at;
          }
          if (namesPositions) {
            break;
          }
        }
      }
      boolean belowNames = PositionHeadings.find(below.cells(), source.settings()).length > 0;
      return found < 0 || belowNames ? firstPlain : found;
    }
    return firstPlain;
  }

  private int afterMark(int from) {
    int at = from;
    while (at < text.length() && (Comments.mayStart(text.charAt(at)) || text.charAt(at) == ' ')) {
      at++;
    }
    return at;
  }

  private static Row split(String line, Pattern separator) {
    List<String> cells = new ArrayList<>();
    for (String cell : separator.split(line, -1)) {
      cells.add(CellText.trim(cell.replace("\"", "")));
    }
    return new Row(0, cells);
  }

  private String line(int from) {
    int to = Math.min(end(from), from + LONGEST_HEADER_CHARS);
    int at = from;
    while (at < to && text.charAt(at) == ' ') {
      at++;
    }
    while (at < to && text.charAt(to - 1) == ' ') {
      to--;
    }
    return text.substring(at, to);
  }

  private int end(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }

  private int next(int from) {
    return filledFrom(end(from));
  }

  /** The start of the first line from here on that holds more than separators. */
  private int filledFrom(int from) {
    int start = from;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r') {
        start = at + 1;
      } else if (!CellText.isPadding(c) && c != ',' && c != ';') {
        return start;
      }
    }
    return text.length();
  }
}
