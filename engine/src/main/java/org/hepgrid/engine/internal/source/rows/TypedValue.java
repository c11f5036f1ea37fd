package org.hepgrid.engine.internal.source.rows;

import java.util.regex.Pattern;

/**
 * A value that the user typed, to be found among cells whatever their letter case or spelling of a
 * number.
 *
 * @param number NaN if the text is no number
 */
record TypedValue(String text, double number) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final double SINGLE_PRECISION = 1e-7;

  static TypedValue of(String text) {
    return new TypedValue(text.strip(), numberIn(text.strip()));
  }

  boolean is(String cell) {
    return cell.equalsIgnoreCase(text) || (!Double.isNaN(number) && numberIn(cell) == number);
  }

  /** Formats that store single precision turn −99.9 into −99.90000153. */
  boolean isNearly(String cell) {
    return cell.equalsIgnoreCase(text)
        || Math.abs(numberIn(cell) - number) <= SINGLE_PRECISION * Math.abs(number);
  }

  private static double numberIn(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }
}
