package org.hepgrid.survey;

import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/**
 * One sample of the sea: a net, or a row of a table of points.
 *
 * @param index its number among all the tows given, from 0; the library sets it
 * @param label the user's name for its station; empty if it goes by its place
 * @param cruise empty if not known
 * @param time null if not known
 * @param gear a code such as CB for a bongo; empty if not known
 * @param value what a weighted mean averages, in any unit; NaN if not known
 * @param netCatch what egg production is estimated from; null if the tow has only a value
 * @param flags cautions that every result which uses it carries
 */
public record Tow(
    int index,
    Place place,
    String label,
    String cruise,
    @Nullable Instant time,
    String gear,
    double value,
    @Nullable NetCatch netCatch,
    Set<Flag> flags) {

  /**
   * Copies the flags.
   *
   * @throws DataException if the value is infinite
   */
  public Tow {
    if (Double.isInfinite(value)) {
      throw new DataException("value_infinite", "The value at {place} is infinite.", place.label());
    }
    flags = flags.isEmpty() ? Set.of() : Set.copyOf(flags);
  }

  /** A tow with a value to average. */
  public static Tow of(Place place, double value) {
    return new Tow(0, place, "", "", null, "", value, null, Set.of());
  }

  /** A net with its catch. The anchovy's gears are CB (bongo), and CV and PV (vertical). */
  public static Tow of(Place place, Instant time, String gear, NetCatch netCatch) {
    return new Tow(0, place, "", "", time, gear, Double.NaN, netCatch, Set.of());
  }

  /** The same tow with another value and other flags. */
  public Tow with(double otherValue, Set<Flag> otherFlags) {
    return new Tow(index, place, label, cruise, time, gear, otherValue, netCatch, otherFlags);
  }

  /** The same tow with one more flag. */
  public Tow with(Flag flag) {
    Set<Flag> more = EnumSet.of(flag);
    more.addAll(flags);
    return with(value, more);
  }
}
