package org.hepgrid.survey.internal;

import java.util.Optional;
import java.util.Set;
import org.hepgrid.notice.Notice;

/**
 * Which tows count, by their gear and side. Readers ask before they parse the rest of a row.
 *
 * @param gears in upper case; empty for any gear
 */
public record TowFilter(Set<String> gears, SideChoice sides) {
  /** The reason for leaving a tow out, if there is one. */
  public Optional<Notice> objection(String gear, boolean isPortNet) {
    if (!gears.isEmpty() && !gears.contains(gear)) {
      return Optional.of(Notice.of("other_gear", "gear {gear} does not count", gear));
    }
    return isPortNet && sides == SideChoice.STARBOARD
        ? Optional.of(Notice.of("port_net", "a port net ({@sides} starboard)"))
        : Optional.empty();
  }
}
