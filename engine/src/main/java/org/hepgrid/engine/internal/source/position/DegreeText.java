package org.hepgrid.engine.internal.source.position;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An angle as people write it: 122°30.5'W, W 122 30 30, -122:30:30, 122d30m30s or 122.5 W.
 *
 * @param sizeDeg without its sign
 * @param side N, S, E or W; empty if the text gives none
 * @param isSplit whether the text gives minutes
 */
record DegreeText(double sizeDeg, boolean hasMinus, String side, boolean isSplit) {
  private static final String SIDE = "(NORTH|SOUTH|EAST|WEST|[NSEW])";
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
  private static final String DEGREES = "(?:[°˚*^D]|DEG(?:REES?)?\\.?)";
  private static final String MINUTES = "(?:['’‘`′]|MIN\\.?|M)";
  private static final String SECONDS = "(?:[\"”“]|['’′]{2}|SEC\\.?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          SIDE
              + "? ?([-+−–])? ?"
              + NUMBER
              + "(?:(?: ?"
              + DEGREES
              + " ?|[ :_-]|O ?| ?"
              + SIDE
              + " ?)"
              + NUMBER
              + "(?:(?: ?"
              + MINUTES
              + " ?|[ :_-])"
              + NUMBER
              + " ?"
              + SECONDS
              + "?| ?"
              + MINUTES
              + "?)"
              + "| ?"
              + DEGREES
              + "?) ?"
              + SIDE
              + "?\\.?");

  /** The angle, if the text is one, with minutes and seconds below 60. */
  static Optional<DegreeText> parse(String text) {
    String plain =
        text.replace('´', '\'')
            .replace('º', '°')
            .replace('″', '"')
            // After "30m", an s is seconds and not south.
            .replaceFirst("(?i)(\\dm ?[\\d.,]+ ?)s(?!outh|ec)", "$1\"")
            // Navigators put the minute's mark before its decimals.
            .replaceFirst("(\\d)['′][.,](\\d+)", "$1.$2'")
            .toUpperCase(Locale.ROOT);
    Matcher angle = ANGLE.matcher(plain);
    if (!angle.matches()) {
      return Optional.empty();
    }
    String side = "";
    for (int group : new int[] {1, 4, 7}) {
      side += angle.group(group) == null ? "" : angle.group(group).substring(0, 1);
    }
    double degrees = number(angle.group(3));
    double minutes = number(angle.group(5));
    double seconds = number(angle.group(6));
    boolean isSplit = angle.group(5) != null;
    if (side.length() > 1
        || minutes >= 60
        || seconds >= 60
        || (isSplit && degrees % 1 != 0)
        || (angle.group(6) != null && minutes % 1 != 0)) {
      return Optional.empty();
    }
    boolean hasMinus = angle.group(2) != null && !angle.group(2).equals("+");
    return Optional.of(
        new DegreeText(degrees + minutes / 60 + seconds / 3600, hasMinus, side, isSplit));
  }

  /** The degrees in a number such as 12230.5 or, with seconds, 1223030; NaN if it is none. */
  static double ofRunTogether(double size, boolean hasSeconds) {
    double seconds = hasSeconds ? size % 100 : 0;
    double rest = hasSeconds ? Math.floor(size / 100) : size;
    double minutes = rest % 100;
    return minutes < 60 && seconds < 60
        ? Math.floor(rest / 100) + minutes / 60 + seconds / 3600
        : Double.NaN;
  }

  private static double number(@Nullable String text) {
    return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
  }
}
