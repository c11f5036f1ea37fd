package org.hepgrid.engine.internal.nets;

/** What identifies a net. The port and starboard nets of one tow are separate nets. */
public record NetKey(Visit visit, String gear, String towNumber, String side) {

  /** One ship's stop at one station. */
  public record Visit(String cruise, String shipCode, String orderOccupied) {}
}
