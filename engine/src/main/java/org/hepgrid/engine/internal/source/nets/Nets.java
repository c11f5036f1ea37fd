package org.hepgrid.engine.internal.source.nets;

import java.util.List;
import org.hepgrid.survey.Tow;

/**
 * The nets of the gears that count, for which eggs or larvae are known.
 *
 * @param species its scientific name where the files give one; empty if they name no species
 * @param lacksPortCounts whether some were left out as doubtful, in this run or in their layer
 */
public record Nets(List<Net> all, String species, boolean lacksPortCounts) {
  /** Nets of which no port count was left out as doubtful. */
  public Nets(List<Net> all, String species) {
    this(all, species, false);
  }

  /** Some of them. */
  public Nets only(List<Net> kept) {
    return new Nets(kept, species, lacksPortCounts);
  }

  /** Whether any is a port net. */
  public boolean hasPortNets() {
    return all.stream().anyMatch(net -> net.key().isPort());
  }

  /** Their tows. */
  public List<Tow> tows() {
    return all.stream().map(Net::tow).toList();
  }
}
