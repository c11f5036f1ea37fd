package org.hepgrid.engine.internal.source.stock.synthesis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.table.TextParser;

/** Methot's (1989) Tables 1 to 3, which come with the program. His ages are not printed. */
public final class MethotTables {
  private MethotTables() {}

  /** The table of a kind that he printed. */
  public static Table of(SynthesisInput kind) {
    String name = "methot1989-" + kind.key() + ".csv";
    try (InputStream in = MethotTables.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks " + name);
      }
      return TextParser.parse(name, in.readAllBytes(), Settings.defaults());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its rows, which have no place in a run's account. */
  static List<InputRow> rows(SynthesisInput kind) {
    Table table = of(kind);
    return IntStream.range(0, table.size()).mapToObj(row -> new InputRow(table, row, -1)).toList();
  }
}
