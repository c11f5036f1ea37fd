package org.hepgrid.formats.internal.layer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.hepgrid.notice.Notice;

/** Fits column names to a format that limits their length and ignores their letter case. */
public final class NameFitter {
  private NameFitter() {}

  /**
   * Names that differ and fit. One that fits already is kept, unless an earlier one has taken it.
   *
   * @param notices hears of every name that changed
   */
  public static List<String> fit(List<String> names, int mostBytes, Consumer<Notice> notices) {
    Set<String> taken = new HashSet<>();
    List<Boolean> kept = new ArrayList<>();
    for (String name : names) {
      kept.add(!name.isEmpty() && cut(name, mostBytes).equals(name) && taken.add(folded(name)));
    }
    List<String> fitted = new ArrayList<>(names);
    List<String> changes = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (kept.get(column)) {
        continue;
      }
      String name = names.get(column);
      String candidate = cut(name, mostBytes);
      for (int number = 2; candidate.isEmpty() || !taken.add(folded(candidate)); number++) {
        String suffix = "_" + number;
        candidate = cut(name, mostBytes - suffix.length()) + suffix;
      }
      fitted.set(column, candidate);
      changes.add(name + " to " + candidate);
    }
    if (!changes.isEmpty()) {
      notices.accept(
          Notice.of(
              "columns_renamed",
              "Columns were renamed to fit the format: {changes}.",
              String.join(", ", changes)));
    }
    return fitted;
  }

  /** The longest start of a text within so many bytes of UTF-8 that does not end in a space. */
  public static String cut(String text, int mostBytes) {
    byte[] bytes = text.replace('\0', ' ').getBytes(UTF_8);
    int end = Math.min(bytes.length, mostBytes);
    while (end > 0
        && ((end < bytes.length && (bytes[end] & 0xC0) == 0x80) || bytes[end - 1] == ' ')) {
      end--;
    }
    return new String(bytes, 0, end, UTF_8);
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
