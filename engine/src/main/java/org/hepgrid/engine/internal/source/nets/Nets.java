package org.hepgrid.engine.internal.source.nets;

import java.util.List;
import org.hepgrid.survey.Tow;

/**
 * The nets of the gears that count, for which eggs or larvae are known.
 *
 * @param species its scientific name where the files give one; empty if they name no species
 */
public record Nets(List<Net> all, String species) {
  /** Their tows. */
  public List<Tow> tows() {
    return all.stream().map(Net::tow).toList();
  }
}
