package org.hepgrid.engine.internal.source.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.notice.internal.Decimals;
import org.hepgrid.survey.NetCatch.LengthCount;
import org.jspecify.annotations.Nullable;

/**
 * A net's lengths in one cell: {@code [2.5x6 3.8x2]} is six larvae of 2.5 mm and two of 3.8 mm. The
 * brackets show when a format has cut the text short, and keep spreadsheets from reading a number.
 */
final class LengthList {
  private static final Pattern ITEM = Pattern.compile("(\\d+(?:\\.\\d+)?)x(\\d+(?:\\.\\d+)?)");

  private LengthList() {}

  static @Nullable String format(@Nullable List<LengthCount> lengths) {
    if (lengths == null) {
      return null;
    }
    return lengths.stream()
        .map(item -> Decimals.format(item.preservedMm()) + "x" + Decimals.format(item.count()))
        .collect(Collectors.joining(" ", "[", "]"));
  }

  static @Nullable List<LengthCount> parse(Field field, int row) {
    String text = field.text(row);
    if (text.isEmpty()) {
      return null;
    }
    if (!text.startsWith("[") || !text.endsWith("]")) {
      throw field.error(
          row,
          "lengths_cut_short",
          "the list of lengths is cut short; a shapefile holds 254 characters");
    }
    List<LengthCount> lengths = new ArrayList<>();
    for (String item : text.substring(1, text.length() - 1).split(" ", -1)) {
      Matcher parts = ITEM.matcher(item);
      if (parts.matches()) {
        lengths.add(
            new LengthCount(
                Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2))));
      } else if (!item.isEmpty()) {
        throw field.error(
            row, "lengths_unreadable", "'{item}' is not a length and a count, such as 3.8x2", item);
      }
    }
    return lengths;
  }
}
