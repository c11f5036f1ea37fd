package org.hepgrid.survey.internal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hepgrid.notice.Flag;
import org.hepgrid.spatial.internal.GreatCircle;
import org.hepgrid.survey.NetCatch;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Tow;

/** What several steps ask of tows. */
public final class Tows {
  // Half the distance between neighbouring stations over much of the core pattern is 18.5 km.
  private static final double OFF_STATION_KM = 20;

  private Tows() {}

  /** The catch of a tow that is known to have one. */
  public static NetCatch catchOf(Tow tow) {
    return Objects.requireNonNull(tow.netCatch());
  }

  /** The local time of a tow that is known to have a time. */
  public static LocalDateTime localTime(Tow tow, ZoneOffset offset) {
    return LocalDateTime.ofEpochSecond(
        Objects.requireNonNull(tow.time()).getEpochSecond(), 0, offset);
  }

  /** The mean density over the nets whose count is known; NaN if there are none. */
  public static double meanPer10m2(List<Tow> nets, ToDoubleFunction<NetCatch> count) {
    return nets.stream()
        .map(Tows::catchOf)
        .mapToDouble(net -> net.per10m2(count.applyAsDouble(net)))
        .filter(per10m2 -> !Double.isNaN(per10m2))
        .average()
        .orElse(Double.NaN);
  }

  /** How far from its line and station a place was logged. */
  public static double offsetKm(Place place) {
    return GreatCircle.distanceKm(place.nominal().lonLat(), place.actual().lonLat());
  }

  /** Whether a place was logged too far from its line and station to pass without a flag. */
  public static boolean isOffStation(Place place) {
    return place.grid() != null && place.logged() != null && offsetKm(place) > OFF_STATION_KM;
  }

  /** The tows, with a flag on those that it concerns. */
  public static List<Tow> flagged(List<Tow> tows, Flag flag, Predicate<Tow> concerned) {
    return tows.stream().map(tow -> concerned.test(tow) ? tow.with(flag) : tow).toList();
  }
}
