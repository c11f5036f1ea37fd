package org.hepgrid.engine;

import java.util.Locale;

/** The most that one input file may hold, in any format. */
public enum Limit {
  /** The bytes of a file. */
  FILE_BYTES(1_000_000_000, "the file is larger than %s bytes. Split it into several."),
  /** The bytes of a compressed file or a workbook, once unpacked. */
  UNZIPPED_BYTES(1_000_000_000, "it unpacks to more than %s bytes. Split it into several files."),
  /** The rows or features of a table. */
  ROWS(5_000_000, "there are more than %s rows. Split the file into several."),
  /** The columns of a table. */
  COLUMNS(16_384, "there are more than %s columns."),
  /** The characters of a cell or a name. */
  FIELD_CHARS(1_000_000, "a value is longer than %s characters. Is a quote not closed?"),
  /** The vertices of all of a layer's geometries. */
  VERTICES(5_000_000, "there are more than %s vertices. Clip or simplify the layer."),
  /** The depth of brackets, elements or geometry collections inside one another. */
  NESTING(32, "the content is nested too deeply: more than %s levels.");

  private final int most;
  private final String problem;

  Limit(int most, String problem) {
    this.most = most;
    this.problem = problem;
  }

  /** The largest amount that is read. */
  public int most() {
    return most;
  }

  /**
   * Refuses an amount past the limit.
   *
   * @param where the file's name, and the place in it if that is known
   */
  public void check(long amount, String where) {
    if (amount > most) {
      throw exceeded(where);
    }
  }

  /** The refusal, for the caller to throw. */
  public InputException exceeded(String where) {
    return new InputException(
        where + ": " + problem.formatted(String.format(Locale.ROOT, "%,d", most)));
  }
}
