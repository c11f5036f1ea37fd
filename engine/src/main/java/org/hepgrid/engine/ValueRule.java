package org.hepgrid.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hepgrid.engine.Option.Kind;
import org.hepgrid.notice.internal.Decimals;
import org.jspecify.annotations.Nullable;

/** What an option accepts. A value that does not fit is an error, and never a default. */
record ValueRule(Kind kind, String label, List<String> choices, @Nullable Range range) {
  // Stricter than Double.parseDouble, which also takes "NaN", "1f" and hexadecimal.
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  // Help would break a longer one in the middle of a word.
  private static final int LONGEST_LABEL = 70;

  /** The numbers from one to another, both included. */
  record Range(double least, double most, boolean whole) {}

  /** Any text. */
  static ValueRule text(String label) {
    return new ValueRule(Kind.TEXT, label, List.of(), null);
  }

  /** One of some words, in any letter case. */
  static ValueRule oneOf(List<String> words) {
    String all = String.join("|", words);
    return new ValueRule(Kind.TEXT, all.length() > LONGEST_LABEL ? "NAME" : all, words, null);
  }

  /** One of an enum's constants, each spelt in lower case with hyphens, or of some more words. */
  static ValueRule oneOf(Enum<?>[] constants, String... more) {
    return oneOf(
        Stream.concat(
                Arrays.stream(constants)
                    .map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-')),
                Arrays.stream(more))
            .toList());
  }

  /** A number in a range. */
  static ValueRule number(String label, double least, double most) {
    return new ValueRule(Kind.TEXT, label, List.of(), new Range(least, most, false));
  }

  /** A whole number in a range. */
  static ValueRule whole(String label, int least, int most) {
    return new ValueRule(Kind.TEXT, label, List.of(), new Range(least, most, true));
  }

  /** True or false. */
  static ValueRule yesOrNo() {
    return new ValueRule(Kind.SWITCH, "true|false", List.of("true", "false"), null);
  }

  /** A table. */
  static ValueRule layer() {
    return new ValueRule(Kind.LAYER, "FILE", List.of(), null);
  }

  /** A table, or a word in its place. */
  static ValueRule layerOr(String... words) {
    return new ValueRule(Kind.LAYER, String.join("|", words) + "|FILE", List.of(words), null);
  }

  /** The value in its plain form. */
  String checked(String key, String given) {
    String text = given.strip();
    if (range != null) {
      double number = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
      if (number >= range.least && number <= range.most && !(range.whole && number % 1 != 0)) {
        return Decimals.format(number);
      }
      String span = " from " + Decimals.format(range.least) + " to " + Decimals.format(range.most);
      throw refusal(key, (range.whole ? "a whole number" : "a number") + span, given);
    }
    String word = text.toLowerCase(Locale.ROOT);
    if (choices.contains(word)) {
      return word;
    }
    if (kind == Kind.LAYER) {
      throw refusal(key, "a layer" + (choices.isEmpty() ? "" : " or " + choices.get(0)), given);
    }
    if (!choices.isEmpty()) {
      throw refusal(key, "one of " + String.join(", ", choices), given);
    }
    if (text.isEmpty()) {
      throw refusal(key, label, given);
    }
    return text;
  }

  private static InputException refusal(String key, String wanted, String given) {
    return new InputException(
        "option_value_refused", "{=option} takes {wanted}, not '{given}'.", key, wanted, given);
  }
}
