package org.hepgrid.survey.internal;

/** What it means when a table of catches has no row of the species for a tow. */
public enum ZeroChoice {
  /** A zero, unless the table lists zeros of its own. */
  AUTO,
  /** A zero. */
  ALL,
  /** The tow was not examined. */
  LISTED;

  /**
   * Whether such a tow is a zero.
   *
   * @param looksComplete whether the table itself gives reason to think that it omits no zero
   */
  public boolean infersZeros(boolean looksComplete) {
    return this == AUTO ? !looksComplete : this == ALL;
  }
}
