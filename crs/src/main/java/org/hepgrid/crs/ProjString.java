package org.hepgrid.crs;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a PROJ string. It remembers which were asked for, so that one that nothing
 * reads is refused rather than ignored.
 *
 * <p>Proj4J's own parser is not used: it opens the grid files that a string names, mixes up {@code
 * +f} and {@code +rf}, keeps the flattening under {@code +R} and takes an unknown unit for metres.
 */
final class ProjString {
  /** These say nothing about horizontal positions. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("no_defs", "wktext", "type", "title", "vunits", "geoidgrids");

  private final Map<String, String> values = new TreeMap<>();
  private final Set<String> unread = new TreeSet<>();

  ProjString(String text) {
    StringTokenizer words = new StringTokenizer(text);
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      int equals = word.indexOf('=');
      String key =
          word.substring(word.startsWith("+") ? 1 : 0, equals < 0 ? word.length() : equals);
      if (WITHOUT_EFFECT.contains(key)) {
        continue;
      }
      if (values.put(key, equals < 0 ? "" : word.substring(equals + 1)) != null) {
        throw new IllegalArgumentException("+" + key + " is given twice");
      }
      unread.add(key);
    }
  }

  boolean has(String key) {
    return text(key) != null;
  }

  @Nullable String text(String key) {
    unread.remove(key);
    return values.get(key);
  }

  double number(String key, double fallback) {
    String text = text(key);
    return text == null ? fallback : toNumber(key, text);
  }

  double positive(String key, double fallback) {
    double value = number(key, fallback);
    if (value <= 0) {
      throw new IllegalArgumentException("+" + key + " must be above zero");
    }
    return value;
  }

  double latitudeDeg(String key, double fallback) {
    double value = number(key, fallback);
    if (Math.abs(value) > 90) {
      throw new IllegalArgumentException("+" + key + " must lie between -90 and 90");
    }
    return value;
  }

  double angleDeg(String key, double fallback) {
    double value = number(key, fallback);
    if (Math.abs(value) > 360) {
      throw new IllegalArgumentException("+" + key + " must lie between -360 and 360");
    }
    return value;
  }

  void requireAllRead() {
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException(
          "+" + unread.iterator().next() + " is not supported in it");
    }
  }

  static double toNumber(String key, String text) {
    try {
      // Stricter than Double.parseDouble, which takes "NaN" and "30d".
      double value = new BigDecimal(text).doubleValue();
      if (Double.isInfinite(value)) {
        throw new IllegalArgumentException("+" + key + " is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "+" + key + " needs a decimal number, not '" + text + "'", e);
    }
  }
}
