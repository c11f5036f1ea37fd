package org.hepgrid.survey.internal;

/** Which nets of a tow count. */
public enum SideChoice {
  /** No port net. */
  STARBOARD,
  /** A port net too, if it is known to have been sorted or its tow has no starboard net. */
  AUTO,
  /** Every net. */
  BOTH
}
