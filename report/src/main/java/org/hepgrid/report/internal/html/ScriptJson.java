package org.hepgrid.report.internal.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** JSON that can stand inside a script element: ASCII, with no "&lt;". */
final class ScriptJson {
  private static final JSON ASCII =
      JSON.builder(JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build()).build();

  private ScriptJson() {}

  /** Writes a tree of maps, collections, text and finite numbers. */
  static String of(Object tree) {
    try {
      return ASCII.asString(tree).replace("<", "\\u003c");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A number to so many significant digits; null if it is not finite. */
  static @Nullable BigDecimal rounded(double number, int digits) {
    return Double.isFinite(number)
        ? new BigDecimal(number, new MathContext(digits)).stripTrailingZeros()
        : null;
  }
}
