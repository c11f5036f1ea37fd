package org.hepgrid.engine.internal.stock.synthesis;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;

/** The kinds of input table, each known by one column. */
enum Kind {
  ENVIRONMENT("temperature_c"),
  LANDINGS("landings_t"),
  ABUNDANCE("index"),
  WEIGHTS("quantity"),
  AGES("age1"),
  PARAMETERS("parameter"),
  /** The output of the hep command. */
  SERIES("p0");

  private final String column;

  Kind(String column) {
    this.column = column;
  }

  static Kind of(Table table) {
    for (Kind kind : values()) {
      if (Field.find(table, kind.column).isPresent()) {
        return kind;
      }
    }
    throw new InputException(
        "%s is no input of synthesis: it has none of the columns %s. 'synthesis --example simulated --table landings' prints a template."
            .formatted(
                table.name(),
                Arrays.stream(values())
                    .map(kind -> kind.column + " (" + kind.key() + ")")
                    .collect(Collectors.joining(", "))));
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
