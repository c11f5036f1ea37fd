package org.hepgrid.geotools;

import org.hepgrid.engine.InputException;

/**
 * How much one request may bring, over all its inputs. CalCOFI's largest table, the larvae of every
 * species, has 380,000 rows; the core frame has under 10,000 vertices.
 */
final class RequestLimits {
  static final long MOST_ROWS = 2_000_000;
  static final long MOST_VERTICES = 4_000_000;
  static final int MOST_CHARACTERS = 250_000_000;

  private long rows;
  private long vertices;
  private long characters;

  /** Refuses rows that are yet to be read, if there would be too many. */
  void expectRows(String input, long count) {
    check(input, rows + count, MOST_ROWS, "rows");
  }

  void addRows(String input, long count) {
    expectRows(input, count);
    rows += count;
  }

  void addVertices(String input, long count) {
    vertices += count;
    check(input, vertices, MOST_VERTICES, "vertices");
  }

  void addCharacters(String input, long count) {
    characters += count;
    check(input, characters, MOST_CHARACTERS, "characters");
  }

  private static void check(String input, long count, long most, String what) {
    if (count > most) {
      throw new InputException(
          "request_too_large",
          "{input} takes the request past its limit of {most:,d} {unit}; the hepgrid command can take more.",
          input,
          most,
          what);
    }
  }
}
