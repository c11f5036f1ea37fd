package org.hepgrid.engine;

import java.util.List;

/** What an {@link Analysis} gives: a table, and what the user should know before using it. */
public final class Result {
  private final Table table;
  private final List<String> notices;
  private final List<String> account;

  Result(Table table, List<String> notices, List<String> account) {
    this.table = table;
    this.notices = List.copyOf(notices);
    this.account = List.copyOf(account);
  }

  /** The rows. Geometries, if any, are WGS 84 longitude and latitude. */
  public Table table() {
    return table;
  }

  /** Warnings and the guesses that were made, a sentence or two each. */
  public List<String> notices() {
    return notices;
  }

  /**
   * Lines that account for every net or row read: the total, then those used, then those left out
   * for each reason. Empty where the analysis reads no rows.
   */
  public List<String> account() {
    return account;
  }
}
