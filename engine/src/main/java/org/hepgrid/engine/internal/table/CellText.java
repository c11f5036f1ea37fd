package org.hepgrid.engine.internal.table;

import org.hepgrid.notice.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** What a cell's characters mean before it is parsed: padding, digits and marks of no value. */
final class CellText {
  private static final String[] MISSING = {"NA", "NaN", "N/A", "#N/A", "<NA>", "NULL", "None"};
  private static final int LONGEST_QUOTED = 60;

  private CellText() {}

  /** Spaces, control characters, no-break spaces and stray byte-order marks. */
  static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }

  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Trimmed text as it looks: one space for each run of padding, full-width letters as ASCII. */
  static String plain(String text) {
    boolean plain = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      plain &= c <= '~' && (c > ' ' || (c == ' ' && at > 0 && text.charAt(at - 1) != ' '));
    }
    if (plain) {
      return text;
    }
    StringBuilder mended = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (!isPadding(c)) {
        mended.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
      } else if (at > 0 && !isPadding(text.charAt(at - 1))) {
        mended.append(' ');
      }
    }
    return mended.toString();
  }

  static boolean isMissing(String text) {
    return isMissing(text, 0, text.length());
  }

  static boolean isMissing(String text, int from, int to) {
    int length = to - from;
    if (length == 0) {
      return true;
    }
    if (length > 4 || isDigit(text.charAt(from))) {
      return false;
    }
    for (String mark : MISSING) {
      if (mark.length() == length && text.regionMatches(true, from, mark, 0, length)) {
        return true;
      }
    }
    return false;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether a stretch is one or more digits. */
  static boolean isDigits(String text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (!isDigit(text.charAt(at))) {
        return false;
      }
    }
    return from < to;
  }

  /** Whether a cell begins as numbers, dates and times do. */
  static boolean startsAsNumber(String text) {
    int at = 0;
    while (at < text.length() && "+-−.,".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length() && isDigit(text.charAt(at));
  }

  /** A value as it is written to a text file. */
  static String written(@Nullable Object value) {
    if (value instanceof Double number) {
      return Decimals.format(number);
    }
    return value == null ? "" : value.toString();
  }

  /** Text from a file as a message shows it: in quotes, short, and without control characters. */
  static String quoted(String text) {
    String shown =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
