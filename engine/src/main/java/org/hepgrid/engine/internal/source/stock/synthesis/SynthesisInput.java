package org.hepgrid.engine.internal.source.stock.synthesis;

import java.util.Arrays;
import java.util.Locale;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.Field;

/** The kinds of input table, each known by one column. */
public enum SynthesisInput {
  ENVIRONMENT("temperature_c"),
  LANDINGS("landings_t"),
  ABUNDANCE("index"),
  WEIGHTS("quantity"),
  AGES("age1"),
  PARAMETERS("parameter"),
  /** The output of the hep command. */
  SERIES("p0");

  private final String column;

  SynthesisInput(String column) {
    this.column = column;
  }

  /** The kind of a table, which must be one of these. */
  public static SynthesisInput of(Table table) {
    for (SynthesisInput kind : values()) {
      if (Field.find(table, kind.column).isPresent()) {
        return kind;
      }
    }
    throw new InputException(
        "synthesis_unknown_table",
        "{source} is no input of synthesis: it has none of the columns {columns}. 'synthesis {@example} simulated {@table} landings' prints a template.",
        table.name(),
        Arrays.stream(values()).map(kind -> kind.column + " (" + kind.key() + ")").toList());
  }

  /** Its name in tables and messages. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
