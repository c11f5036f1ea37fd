package org.hepgrid.engine.internal.stock.biomass;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;

/** The years whose known biomass includes Mexican waters, both ends included. */
record MexicanYears(int first, int last) {
  private static final Pattern SPAN = Pattern.compile("(?:(\\d{4})\\s*[-–,]\\s*)?(\\d{4})");

  /** Reads "1981-1986", "1986" for every year up to that one, or "none". */
  static MexicanYears parse(String text) {
    if (text.equalsIgnoreCase("none")) {
      return new MexicanYears(0, 0);
    }
    Matcher span = SPAN.matcher(text);
    if (span.matches()) {
      int first = span.group(1) == null ? 0 : Integer.parseInt(span.group(1));
      int last = Integer.parseInt(span.group(2));
      if (first <= last) {
        return new MexicanYears(first, last);
      }
    }
    throw new InputException(
        "--mexican-years takes a last year (1986), a span (1981-1986) or none, not '"
            + text
            + "'.");
  }

  boolean include(int year) {
    return year >= first && year <= last;
  }
}
