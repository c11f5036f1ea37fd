package org.hepgrid.engine.internal.command.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.command.OptionValues;
import org.hepgrid.engine.internal.table.Field;

/** The columns that the user asked to average. */
public final class ValueNames {
  private ValueNames() {}

  /** The names between the commas. A comma inside the name of a column does not part it. */
  public static List<String> of(List<Table> data, OptionValues options) {
    List<String> pieces =
        options
            .optionalText(Option.VALUE)
            .map(text -> List.of(text.split(",", -1)))
            .orElse(List.of());
    List<String> names = new ArrayList<>();
    int from = 0;
    while (from < pieces.size()) {
      int to = pieces.size();
      while (to > from + 1
          && !isColumnWithComma(String.join(",", pieces.subList(from, to)), data)) {
        to--;
      }
      String name = String.join(",", pieces.subList(from, to)).strip();
      if (name.isEmpty() || names.stream().anyMatch(name::equalsIgnoreCase)) {
        throw new InputException(
            "values_unreadable",
            "{@value} takes the names of columns, each once, not '{text}'.",
            options.text(Option.VALUE));
      }
      names.add(name);
      from = to;
    }
    return names;
  }

  /** The value of an analysis that takes one at most. */
  static Optional<String> one(List<Table> data, OptionValues options) {
    List<String> names = of(data, options);
    if (names.size() > 1) {
      throw new InputException(
          "one_value_only",
          "Only index takes several values at once. Run this with one {@value} at a time: {names}.",
          names);
    }
    return names.stream().findFirst();
  }

  /** Names match whatever their punctuation, so the commas are counted too. */
  private static boolean isColumnWithComma(String name, List<Table> data) {
    return data.stream()
        .flatMap(table -> Field.find(table, name).stream())
        .anyMatch(field -> commas(field.name()) == commas(name));
  }

  private static long commas(String name) {
    return name.chars().filter(letter -> letter == ',').count();
  }
}
