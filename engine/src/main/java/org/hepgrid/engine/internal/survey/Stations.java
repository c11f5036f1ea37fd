package org.hepgrid.engine.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hepgrid.crs.LineStation;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.position.Place;

/** Gathers observations into stations, in an order that does not depend on the order of rows. */
final class Stations {
  // Positions that agree to this share of the frame's size are one: under 1 mm for CalCOFI.
  private static final double SAME_POSITION = 1e-9;

  private record Snapped(double column, double row, Station station) {}

  private static final Comparator<Snapped> ORDER =
      Comparator.comparingDouble(Snapped::column)
          .thenComparingDouble(Snapped::row)
          .thenComparingDouble(snapped -> snapped.station.position().xM())
          .thenComparingDouble(snapped -> snapped.station.position().yM());

  private Stations() {}

  /**
   * The stations, at distinct positions.
   *
   * @param actual whether a line and station stands at the mean of its logged positions
   */
  static List<Station> gather(List<Observation> observations, Frame frame, boolean actual) {
    List<Station> stations = new ArrayList<>();
    Map<LineStation, List<Observation>> byLabel = new LinkedHashMap<>();
    for (Observation observation : observations) {
      LineStation label = observation.place().grid();
      if (label == null) {
        stations.add(new Station(project(observation.place(), true, frame), List.of(observation)));
      } else {
        byLabel.computeIfAbsent(label, any -> new ArrayList<>()).add(observation);
      }
    }
    for (List<Observation> members : byLabel.values()) {
      Metres position =
          actual ? meanLogged(members, frame) : project(members.get(0).place(), false, frame);
      stations.add(new Station(position, members));
    }
    return merged(stations, frame);
  }

  private static Metres meanLogged(List<Observation> members, Frame frame) {
    double xM = 0;
    double yM = 0;
    for (Observation member : members) {
      Metres logged = project(member.place(), true, frame);
      xM += logged.xM();
      yM += logged.yM();
    }
    return new Metres(xM / members.size(), yM / members.size());
  }

  private static Metres project(Place place, boolean actual, Frame frame) {
    try {
      Fix fix = actual ? place.actual() : place.nominal();
      return fix.on(frame.plane());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "Station "
              + place.label()
              + " cannot be placed on "
              + frame.name()
              + ": "
              + e.getMessage(),
          e);
    }
  }

  private static List<Station> merged(List<Station> stations, Frame frame) {
    double stepM = Math.pow(10, Math.floor(Math.log10(SAME_POSITION * frame.region().size())));
    List<Snapped> sorted = new ArrayList<>(stations.size());
    for (Station station : stations) {
      // Adding zero turns −0 into 0, which the comparator would tell apart.
      double column = Math.rint(station.position().xM() / stepM) + 0.0;
      double row = Math.rint(station.position().yM() / stepM) + 0.0;
      sorted.add(new Snapped(column, row, station));
    }
    sorted.sort(ORDER);
    List<Station> merged = new ArrayList<>();
    int next = 0;
    while (next < sorted.size()) {
      Snapped first = sorted.get(next);
      List<Observation> members = new ArrayList<>(1);
      while (next < sorted.size()
          && sorted.get(next).column == first.column
          && sorted.get(next).row == first.row) {
        members.addAll(sorted.get(next++).station.observations());
      }
      merged.add(new Station(first.station.position(), members));
    }
    return merged;
  }
}
