package org.hepgrid.report.internal.drawing;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a figure prints them, the same in every locale. */
public final class Numerals {
  private Numerals() {}

  /** A finite number to so many significant digits, with thousands marked and a true minus sign. */
  public static String of(double value, int digits) {
    BigDecimal size =
        BigDecimal.valueOf(Math.abs(value)).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = size.precision() - size.scale() - 1;
    StringBuilder text = new StringBuilder();
    if (exponent < -4 || exponent > 6) {
      text.append(size.movePointLeft(exponent).toPlainString()).append('e').append(exponent);
    } else {
      text.append(size.toPlainString());
      for (int comma = exponent - 2; comma > 0; comma -= 3) {
        text.insert(comma, ',');
      }
    }
    return (value < 0 ? "−" : "") + text;
  }

  /** The smallest of 1, 2 and 5 times a power of ten that is at least a positive number. */
  public static double roundUp(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double lead = least / power - 1e-9;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
  }
}
