package org.hepgrid.engine.internal.estimation;

import java.util.stream.Stream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.position.Place;
import org.hepgrid.engine.internal.run.Run;

/** Pacific time would put another sea's day tows in the night, and some in the wrong month. */
final class LocalZone {
  private LocalZone() {}

  /** Takes the zone of the median longitude, unless the user gave one or it is near the default. */
  static void assume(Stream<Place> places, Run run) {
    if (run.settings().given().contains(Option.UTC_OFFSET)) {
      return;
    }
    double[] hours =
        places.mapToDouble(place -> place.actual().lonLat().longitudeDeg() / 15).sorted().toArray();
    if (hours.length > 0) {
      long zone = Math.round(hours[hours.length / 2]);
      if (Math.abs(zone - run.number(Option.UTC_OFFSET)) > 1) {
        run.assume(Option.UTC_OFFSET, Long.toString(zone));
        run.notice(
            "The stations are far from California, so local time is taken as --utc-offset "
                + zone
                + ".");
      }
    }
  }
}
