package org.hepgrid.engine.internal.source.nets;

import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.hepgrid.notice.Flag;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Tow;
import org.hepgrid.survey.internal.Tows;

/** A tow of CalCOFI's tables, with what identifies it there. */
public record Net(NetKey key, Tow tow, Temperature.Source temperatureSource) {
  static Net of(
      int index,
      NetKey key,
      Place place,
      Instant time,
      NetCatch caught,
      Temperature.Source temperatureSource,
      Set<Flag> flags) {
    return new Net(
        key,
        new Tow(
            index, place, "", key.visit().cruise(), time, key.gear(), Double.NaN, caught, flags),
        temperatureSource);
  }

  /** Its catch. */
  public NetCatch caught() {
    return Tows.catchOf(tow);
  }

  /** Its tow, with the caution that a prepared layer keeps in a column and not among the flags. */
  public Tow towWithTemperatureFlag() {
    return temperatureSource == Temperature.Source.GIVEN ? tow.with(Flag.ASSUMED_TEMPERATURE) : tow;
  }

  Net without(Set<Flag> cautions) {
    if (Collections.disjoint(tow.flags(), cautions)) {
      return this;
    }
    Set<Flag> rest = new HashSet<>(tow.flags());
    rest.removeAll(cautions);
    return new Net(key, tow.with(tow.value(), rest), temperatureSource);
  }

  Net with(Flag caution) {
    return new Net(key, tow.with(caution), temperatureSource);
  }
}
