package org.hepgrid.engine.internal.nets;

import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;

/** Which nets count, by their gear and side. */
record NetFilter(Set<String> gears, boolean takesPort) {

  static NetFilter of(Set<String> gears, Run run) {
    return new NetFilter(gears, run.text(Option.SIDES).equals("both"));
  }

  /** The reason for leaving a net out, if there is one. */
  Optional<String> objection(NetKey net) {
    if (!gears.contains(net.gear())) {
      return Optional.of("gear " + net.gear() + " does not count");
    }
    return net.isPort() && !takesPort
        ? Optional.of("a port net (--sides starboard)")
        : Optional.empty();
  }
}
