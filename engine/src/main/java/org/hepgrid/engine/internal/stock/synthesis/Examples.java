package org.hepgrid.engine.internal.stock.synthesis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.Tables;

/** The tables that come with the program. */
final class Examples {
  private Examples() {}

  /** Methot's Tables 1 to 3. His age compositions are not printed. */
  static List<Table> methot1989() {
    return Stream.of(Kind.ENVIRONMENT, Kind.LANDINGS, Kind.ABUNDANCE, Kind.WEIGHTS, Kind.PARAMETERS)
        .map(Examples::printed)
        .toList();
  }

  static Table printed(Kind kind) {
    String name = "methot1989-" + kind.key() + ".csv";
    try (InputStream in = Examples.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks " + name);
      }
      return Tables.parse(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
