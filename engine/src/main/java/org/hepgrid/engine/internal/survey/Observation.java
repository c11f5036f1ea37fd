package org.hepgrid.engine.internal.survey;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;

/**
 * A net, or a row of a point table.
 *
 * @param id its number in the run's account
 * @param row its index in the list of nets, or in the table
 */
public record Observation(int id, int row, Place place, Set<Flag> flags) {

  /** When it was made: on which cruise, and in which month of local time. */
  public record When(String cruise, YearMonth month) {}

  /** The offset of local time from UTC. */
  public static ZoneOffset localOffset(Run run) {
    return ZoneOffset.ofTotalSeconds((int) Math.round(run.number(Option.UTC_OFFSET) * 3600));
  }
}
