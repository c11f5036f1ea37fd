package org.hepgrid.cli.internal.fetch;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One column of an NCCSV reply, and how a plain CSV spells its cells. */
final class NccsvColumn {
  private static final String MISSING_NUMBER = "NaN";
  private static final Pattern TYPE_SUFFIX = Pattern.compile("(?<=[\\d.N])(u?[bsiL]|[fd])$");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\\\\bfnrt])");

  private final String name;
  private final String units;
  private final boolean holdsText;
  private final List<Double> missingCodes;

  NccsvColumn(String name, Map<String, String> attributes) {
    this.name = name;
    String declared = unescaped(attributes.getOrDefault("units", ""));
    // A time's units are the pattern of its text.
    units = name.equals("time") || declared.startsWith("yyyy") ? "UTC" : declared;
    holdsText = attributes.getOrDefault("*DATA_TYPE*", "String").matches("String|char");
    missingCodes =
        Stream.of("_FillValue", "missing_value")
            .map(attributes::get)
            .filter(Objects::nonNull)
            .map(NccsvColumn::withoutSuffix)
            .filter(NUMBER.asMatchPredicate())
            .map(Double::valueOf)
            .toList();
  }

  String name() {
    return name;
  }

  String units() {
    return units;
  }

  /** NCCSV leaves a code such as -999 in place of a missing number, where CSV has NaN. */
  String plain(String cell) {
    if (holdsText) {
      return unescaped(cell);
    }
    String number = cell.endsWith("L") ? withoutSuffix(cell) : cell;
    return number.isEmpty() || isMissingCode(number) ? MISSING_NUMBER : number;
  }

  private boolean isMissingCode(String number) {
    return !missingCodes.isEmpty()
        && NUMBER.matcher(number).matches()
        && missingCodes.contains(Double.valueOf(number));
  }

  private static String withoutSuffix(String number) {
    return TYPE_SUFFIX.matcher(number).replaceFirst("");
  }

  private static String unescaped(String text) {
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(escape -> Matcher.quoteReplacement(character(escape.group(1))));
  }

  private static String character(String escape) {
    return escape.startsWith("u")
        ? Character.toString(Integer.parseInt(escape.substring(1), 16))
        : ("\\" + escape).translateEscapes();
  }
}
