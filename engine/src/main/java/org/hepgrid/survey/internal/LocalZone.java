package org.hepgrid.survey.internal;

import java.time.ZoneOffset;
import java.util.List;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;

/** Pacific time would put another sea's day tows in the night, and some in the wrong month. */
public final class LocalZone {
  /** Pacific Standard Time, in which CalCOFI's months and hours are taken. */
  public static final ZoneOffset CALIFORNIA = ZoneOffset.ofHours(-8);

  private LocalZone() {}

  /** California's time; or the zone of the median longitude, if that is over an hour from it. */
  public static ZoneOffset of(List<Tow> tows, Journal journal) {
    double[] hours =
        tows.stream()
            .mapToDouble(tow -> tow.place().actual().lonLat().longitudeDeg() / 15)
            .sorted()
            .toArray();
    int zone = hours.length == 0 ? -8 : (int) Math.round(hours[hours.length / 2]);
    if (Math.abs(zone + 8) <= 1) {
      return CALIFORNIA;
    }
    journal.flagEveryResult(
        Flag.ASSUMED_TIME_ZONE,
        Notice.of(
            "time_zone_assumed",
            "The stations are far from California, so local time is taken as {@utc-offset} {hours}.",
            zone));
    return ZoneOffset.ofHours(zone);
  }
}
