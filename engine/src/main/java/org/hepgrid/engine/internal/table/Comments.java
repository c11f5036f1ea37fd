package org.hepgrid.engine.internal.table;

import java.util.regex.Pattern;

/** The marks by which people and programs set a line apart from a table. */
final class Comments {
  // A spreadsheet's errors, such as #N/A and #REF!, are values. So is a lone dash or per cent sign.
  private static final Pattern ROW =
      Pattern.compile("(?s)(?!#N/A$|#[A-Z/0]+[!?]$)(#|//|/\\*|<!--|(%|!|--|;).*[\\p{L}\\d]).*");
  private static final Pattern NOTE = Pattern.compile("(?s)\"?(#|//|/\\*|<!--|[%!*]|--|;+ ).*");

  private Comments() {}

  /** Whether a row's first cell comments the row out. */
  static boolean marksRow(String cell) {
    return !cell.isEmpty() && mayStart(cell.charAt(0)) && ROW.matcher(cell).matches();
  }

  /** Whether a line that is no row of the table starts as a note does. */
  static boolean marksNote(String line) {
    return NOTE.matcher(line).matches();
  }

  /** A quick test, which rules out nearly every row of data. */
  static boolean mayStart(char c) {
    return "#/<%!-;*".indexOf(c) >= 0;
  }

  /** What ends the block of notes that a line opens; empty if it opens none. */
  static String blockEnd(String line) {
    if (line.startsWith("/*")) {
      return "*/";
    }
    return line.startsWith("<!--") ? "-->" : "";
  }
}
