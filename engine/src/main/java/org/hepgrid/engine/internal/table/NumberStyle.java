package org.hepgrid.engine.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hepgrid.engine.Option;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;

/**
 * Respells decimal commas and thousands separators as plain numbers with a point.
 *
 * <p>12,5 and 1.234,5 prove a decimal comma, and 12.5 and 1,234.5 a point, while 1,234 and 1.234
 * prove nothing. A column goes by its own proof, or else by the user's word, or else by the whole
 * file's. Without any, 1,234 stays as it is, and is an error when it is read as a number. A plain
 * space never groups digits, since "90 120" is a line and a station.
 */
final class NumberStyle {
  private enum Mark {
    POINT("[-+−]?(?:(?:[1-9]\\d{0,2}(?:[,_]\\d{3})+|\\d+)(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?"),
    COMMA("[-+−]?(?:(?:[1-9]\\d{0,2}(?:[._]\\d{3})+|\\d+)(?:,\\d+)?|,\\d+)(?:[eE][-+]?\\d+)?");

    private final Pattern numbers;

    Mark(String pattern) {
      numbers = Pattern.compile(pattern.replace("_", GROUPING_SPACES));
    }

    boolean reads(String cell) {
      return numbers.matcher(cell).matches();
    }

    String plain(String cell) {
      StringBuilder plain = new StringBuilder();
      for (int at = 0; at < cell.length(); at++) {
        char c = cell.charAt(at);
        if (c == (this == POINT ? '.' : ',')) {
          plain.append('.');
        } else if (c != '.' && c != ',' && GROUPING_SPACES.indexOf(c) < 0) {
          plain.append(c == '−' ? '-' : c);
        }
      }
      return plain.toString();
    }
  }

  // No-break, narrow no-break and thin spaces, and the Swiss apostrophe.
  private static final String GROUPING_SPACES = "\u00A0\u202F\u2009’";

  private NumberStyle() {}

  /** What is wrong with a cell that is not a finite number. */
  static Notice whyUnreadable(String cell) {
    String quoted = CellText.quoted(cell);
    if (Double.isInfinite(Numbers.parse(cell)) || cell.matches("(?i)[-+]?inf(inity)?")) {
      return Notice.of("cell_not_finite", "{cell} is not a finite number.", quoted);
    }
    if (cell.contains(",") && Mark.COMMA.reads(cell)) {
      return Mark.POINT.reads(cell)
          ? Notice.of(
              "decimal_mark_open",
              "{cell} could be {withPoint} or {withComma}, and the file does not settle it. Give {@decimal} point or {@decimal} comma.",
              quoted,
              Mark.POINT.plain(cell),
              Mark.COMMA.plain(cell))
          : Notice.of(
              "decimal_marks_mixed",
              "{cell} has a decimal comma, where other numbers have a point. Use one or the other.",
              quoted);
    }
    return Notice.of("cell_not_a_number", "{cell} is not a number.", quoted);
  }

  static PackedCells respell(
      PackedCells cells, TextLayout layout, boolean hasMarks, TextSource source) {
    char separator = layout.dialect().separator();
    Set<Mark> given = EnumSet.noneOf(Mark.class);
    source
        .settings()
        .text(Option.DECIMAL)
        .ifPresent(word -> given.add(word.equals("comma") ? Mark.COMMA : Mark.POINT));
    if (!hasMarks && separator != ';' && !given.contains(Mark.COMMA)) {
      return cells;
    }
    List<Set<Mark>> proofs = new ArrayList<>();
    Set<Mark> fileProof = EnumSet.noneOf(Mark.class);
    boolean[] numeric = new boolean[cells.width];
    for (int column = 0; column < cells.width; column++) {
      Set<Mark> proof = EnumSet.noneOf(Mark.class);
      numeric[column] = gatherProof(cells, column, proof);
      proofs.add(proof);
      if (numeric[column]) {
        fileProof.addAll(proof);
      }
    }
    // One flag serves every file of a run, and this one has nothing but decimal points.
    if (!hasMarks && fileProof.contains(Mark.POINT)) {
      given.clear();
    }
    List<Set<Mark>> marks = new ArrayList<>();
    for (int column = 0; column < cells.width; column++) {
      Set<Mark> proof = proofs.get(column).isEmpty() ? fileProof : proofs.get(column);
      if (numeric[column] && !given.isEmpty()) {
        marks.add(proofs.get(column).size() == 1 ? proof : given);
        continue;
      }
      // Among points, a quoted "1,2" in a comma-separated file is more likely a list.
      boolean list = separator == ',' && fileProof.size() > 1 && proof.contains(Mark.COMMA);
      marks.add(!numeric[column] || list ? Set.of() : proof.isEmpty() ? allMarks() : proof);
    }
    return respell(cells, marks, layout, source);
  }

  private static Set<Mark> allMarks() {
    return EnumSet.allOf(Mark.class);
  }

  /**
   * Whether a character could be a comma or a grouping space. Most files have neither in a cell.
   */
  static boolean mayBeMark(char c) {
    return c == ',' || c == 0xA0 || (c >= 0x2009 && c <= 0x202F);
  }

  /** Adds the marks that a column's cells prove, and tells whether it is mostly numbers. */
  private static boolean gatherProof(PackedCells cells, int column, Set<Mark> proof) {
    int numbersLessWords = 0;
    for (int row = 0; row < cells.rows; row++) {
      String cell = cells.get(row, column);
      if (cells.isExact(row, column) || CellText.isDigits(cell, 0, cell.length())) {
        numbersLessWords++;
      } else if (!CellText.isMissing(cell)) {
        boolean point = CellText.startsAsNumber(cell) && Mark.POINT.reads(cell);
        boolean comma = CellText.startsAsNumber(cell) && Mark.COMMA.reads(cell);
        if (point != comma) {
          proof.add(point ? Mark.POINT : Mark.COMMA);
        }
        numbersLessWords += point || comma ? 1 : -1;
      }
    }
    return numbersLessWords >= 0;
  }

  private static PackedCells respell(
      PackedCells cells, List<Set<Mark>> marks, TextLayout layout, TextSource source) {
    StringBuilder buffer = new StringBuilder(cells.buffer.length());
    int[] bounds = new int[cells.rows * cells.width + 1];
    boolean[] noticed = new boolean[cells.width];
    for (int row = 0; row < cells.rows; row++) {
      for (int column = 0; column < cells.width; column++) {
        String cell = cells.get(row, column);
        if (cells.isExact(row, column)) {
          bounds[row * cells.width + column + 1] = buffer.append(cell).length();
          continue;
        }
        String plain = plain(cell, marks.get(column));
        boolean guessed = marks.get(column).size() > 1 || plain.indexOf('.') < 0;
        if (guessed && !noticed[column] && isAmbiguous(cell) && plain.indexOf(',') < 0) {
          noticed[column] = true;
          source.add(
              guess(layout.header().get(column), cell, plain).explaining(Flag.AMBIGUOUS_NUMBERS));
        }
        bounds[row * cells.width + column + 1] = buffer.append(plain).length();
      }
    }
    return new PackedCells(buffer.toString(), bounds, cells.rows, cells.width);
  }

  private static Notice guess(String column, String cell, String plain) {
    return plain.equals(cell)
        ? Notice.of(
            "read_as_decimals",
            "in column {column}, numbers such as {cell} were read as decimals; if the points mark thousands, give {@decimal} comma.",
            column,
            cell)
        : Notice.of(
            "read_as_thousands",
            "in column {column}, numbers such as {cell} were read as thousands: {number}.",
            column,
            cell,
            plain);
  }

  /** The one reading that the marks give a cell; the cell itself if they give none or two. */
  private static String plain(String cell, Set<Mark> marks) {
    if (!CellText.startsAsNumber(cell) || CellText.isDigits(cell, 0, cell.length())) {
      return cell;
    }
    String reading = null;
    for (Mark mark : marks) {
      if (mark.reads(cell)) {
        if (reading != null && !reading.equals(mark.plain(cell))) {
          return cell;
        }
        reading = mark.plain(cell);
      }
    }
    return reading == null ? cell : reading;
  }

  private static boolean isAmbiguous(String cell) {
    return (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
        && Mark.POINT.reads(cell)
        && Mark.COMMA.reads(cell);
  }
}
