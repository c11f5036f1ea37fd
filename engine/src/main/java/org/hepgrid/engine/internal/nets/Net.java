package org.hepgrid.engine.internal.nets;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hepgrid.notice.Flag;
import org.jspecify.annotations.Nullable;

/**
 * One net and its catch of one species.
 *
 * @param id its number in the run's account
 * @param eggCount NaN if not known
 * @param larvaeCount NaN if not known
 * @param lengths in ascending order; null if the larvae were not measured
 */
public record Net(
    int id,
    NetKey key,
    Haul haul,
    Temperature temperature,
    double eggCount,
    double larvaeCount,
    @Nullable List<LengthCount> lengths,
    Set<Flag> flags) {

  /** So many larvae of one preserved length. */
  public record LengthCount(double preservedMm, double count) {}

  /** The mean density over the nets whose count is known; NaN if there are none. */
  public static double meanPer10m2(List<Net> nets, ToDoubleFunction<Net> count) {
    return nets.stream()
        .mapToDouble(net -> net.haul.per10m2(count.applyAsDouble(net)))
        .filter(per10m2 -> !Double.isNaN(per10m2))
        .average()
        .orElse(Double.NaN);
  }

  Net with(Flag caution) {
    Set<Flag> more = EnumSet.of(caution);
    more.addAll(flags);
    return new Net(id, key, haul, temperature, eggCount, larvaeCount, lengths, more);
  }

  /** Whether its eggs were counted. */
  public boolean hasEggCount() {
    return !Double.isNaN(eggCount);
  }

  /** Whether its larvae were counted. */
  public boolean hasLarvaeCount() {
    return !Double.isNaN(larvaeCount);
  }
}
