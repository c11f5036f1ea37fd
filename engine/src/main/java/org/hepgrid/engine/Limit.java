package org.hepgrid.engine;

import org.hepgrid.notice.Location;
import org.hepgrid.notice.Notice;

/** The most that one input file may hold, in any format. */
public enum Limit {
  /** The bytes of a file. */
  FILE_BYTES(1_000_000_000),
  /** The bytes of a compressed file or a workbook, once unpacked. */
  UNZIPPED_BYTES(1_000_000_000),
  /** The rows or features of a table. */
  ROWS(5_000_000),
  /** The columns of a table. */
  COLUMNS(16_384),
  /** The characters of a cell or a name. */
  FIELD_CHARS(1_000_000),
  /** The vertices of all of a layer's geometries. */
  VERTICES(5_000_000),
  /** The depth of brackets, elements or geometry collections inside one another. */
  NESTING(32);

  private final int most;

  Limit(int most) {
    this.most = most;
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
    return exceeded(new Location(where, "", ""));
  }

  /** The same, for a known place in a file. */
  public InputException exceeded(Location where) {
    Notice problem =
        switch (this) {
          case FILE_BYTES ->
              Notice.of(
                  "limit_file_bytes",
                  "the file is larger than {most:,d} bytes. Split it into several.",
                  most);
          case UNZIPPED_BYTES ->
              Notice.of(
                  "limit_unzipped_bytes",
                  "it unpacks to more than {most:,d} bytes. Split it into several files.",
                  most);
          case ROWS ->
              Notice.of(
                  "limit_rows",
                  "there are more than {most:,d} rows. Split the file into several.",
                  most);
          case COLUMNS ->
              Notice.of("limit_columns", "there are more than {most:,d} columns.", most);
          case FIELD_CHARS ->
              Notice.of(
                  "limit_field_chars",
                  "a value is longer than {most:,d} characters. Is a quote not closed?",
                  most);
          case VERTICES ->
              Notice.of(
                  "limit_vertices",
                  "there are more than {most:,d} vertices. Clip or simplify the layer.",
                  most);
          case NESTING ->
              Notice.of(
                  "limit_nesting",
                  "the content is nested too deeply: more than {most:,d} levels.",
                  most);
        };
    return new InputException(problem.under(where));
  }
}
