package org.hepgrid.survey.internal;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Account;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.Tow;

/** Gathers the stations that do not sit well on their frames, to name them all at once. */
final class StationWarnings {
  private final Set<String> outside = new LinkedHashSet<>();
  private final Set<String> stranded = new LinkedHashSet<>();
  private final Set<String> offStation = new LinkedHashSet<>();

  /** Enters a survey's tows in the account, and gives the cautions on its stations. */
  Set<Flag> settle(SurveyLayout layout, Account account) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    String inSurvey = layout.survey().key().isEmpty() ? "" : " in " + layout.survey().id();
    for (Station station : layout.stations()) {
      Set<Flag> own = layout.flagsOf(station);
      flags.addAll(own);
      if (own.contains(Flag.OUTSIDE_FRAME)) {
        outside.add(station.place().label());
      }
      for (Tow tow : station.tows()) {
        account.use(tow.index());
        if (own.contains(Flag.OFF_STATION) && Tows.isOffStation(tow.place())) {
          offStation.add(tow.place().label() + inSurvey);
        }
      }
    }
    for (Station station : layout.stranded()) {
      station
          .tows()
          .forEach(
              tow ->
                  account.leaveOut(
                      tow.index(), "station_without_area", "its station has no area in the frame"));
      stranded.add(station.place().label());
      flags.add(Flag.NO_AREA);
    }
    return flags;
  }

  void tell(Journal journal) {
    if (!outside.isEmpty()) {
      journal.notice(
          "stations_outside_frame",
          "Warning: On land or outside the frame, and given the water nearest to them: {stations}.",
          outside);
    }
    if (!stranded.isEmpty()) {
      journal.notice(
          "stations_without_area",
          "Warning: So far outside the frame that they have no area, and take no part: {stations}.",
          stranded);
    }
    if (!offStation.isEmpty()) {
      journal.notice(
          "tows_off_station",
          "Warning: Logged over 20 km from their line and station, and kept: {stations}.",
          offStation);
    }
  }
}
