package org.hepgrid.notice.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. */
public final class Decimals {
  /** The significant digits that are written. */
  public static final int DIGITS = 15;

  private static final MathContext ROUNDING = new MathContext(DIGITS, RoundingMode.HALF_EVEN);
  private static final double SMALLEST_PLAIN = 1e-9;
  private static final double LARGEST_PLAIN = 1e15;

  private Decimals() {}

  /**
   * Writes 15 significant digits without trailing zeros, and with an exponent only below 1e-9 or
   * from 1e15. NaN is empty, and the infinities are {@code Inf} and {@code -Inf}.
   */
  public static String format(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "" : number > 0 ? "Inf" : "-Inf";
    }
    double size = Math.abs(number);
    if (size < LARGEST_PLAIN && number == Math.rint(number)) {
      return Long.toString((long) number);
    }
    BigDecimal rounded = new BigDecimal(number).round(ROUNDING).stripTrailingZeros();
    return size < SMALLEST_PLAIN || size >= LARGEST_PLAIN
        ? rounded.toString()
        : rounded.toPlainString();
  }
}
