package org.hepgrid.notice;

/**
 * A place in a user's input.
 *
 * @param source the file or table, as the user named it
 * @param row where in it, such as "line 12" or "feature 3"; empty for the whole source
 * @param column the column's name; empty for a whole row
 */
public record Location(String source, String row, String column) {
  /** As in "tows.csv, line 12, column egg_count". */
  @Override
  public String toString() {
    return source
        + (row.isEmpty() ? "" : ", " + row)
        + (column.isEmpty() ? "" : ", column " + column);
  }
}
