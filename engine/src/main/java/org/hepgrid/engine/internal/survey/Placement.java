package org.hepgrid.engine.internal.survey;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.frame.Frames;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.locationtech.jts.geom.Envelope;

/** Puts a series on its frame, and keeps track of the stations that do not sit well there. */
public final class Placement {
  // A frame whose numbers fit degrees is a few hundred metres across if they are not degrees.
  private static final double NEAR_ORIGIN = 1000;

  private final Run run;
  private final Frame frame;
  private final Set<String> outside = new LinkedHashSet<>();
  private final Set<String> stranded = new LinkedHashSet<>();
  private final Set<String> offStation = new LinkedHashSet<>();

  /** Builds the frame for a series. */
  public Placement(Series series, Run run) {
    this.run = run;
    run.progress("Building the frame", 0.2);
    frame = Frames.from(run, !series.surveys().stream().allMatch(Placement::isNearOrigin));
  }

  /** The frame. */
  public Frame frame() {
    return frame;
  }

  /** Lays the surveys out, and stops if the frame is nowhere near them. */
  public List<Layout> layOut(List<Survey> surveys) {
    run.progress("Cutting cells", 0.3);
    List<Layout> layouts = surveys.stream().map(survey -> Layout.of(survey, frame, run)).toList();
    for (Layout layout : layouts) {
      requireNearFrame(layout);
    }
    return layouts;
  }

  /** Enters a survey of the result in the account, and gives the cautions on its stations. */
  public Set<Flag> settle(Layout layout) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    for (Station station : layout.stations()) {
      station.observations().forEach(member -> run.account().use(member.id()));
      flags.addAll(flagsOf(station, layout.survey()));
    }
    for (Station station : layout.stranded()) {
      for (Observation member : station.observations()) {
        run.account().leaveOut(member.id(), "its station has no area in the frame");
      }
      stranded.add(station.place().label());
      flags.add(Flag.NO_AREA);
    }
    return flags;
  }

  /** The cautions on one station that has an area. */
  public Set<Flag> flagsOf(Station station, Survey survey) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    if (!frame.covers(station.position())) {
      flags.add(Flag.OUTSIDE_FRAME);
      outside.add(station.place().label());
    }
    for (Observation member : station.observations()) {
      flags.addAll(member.flags());
      if (member.place().isOffStation()) {
        flags.add(Flag.OFF_STATION);
        offStation.add(
            member.place().label() + (survey.key().isEmpty() ? "" : " in " + survey.id()));
      }
    }
    return flags;
  }

  /** Names the stations that were flagged. */
  public void warn() {
    warn("On land or outside the frame, and given the water nearest to them", outside);
    warn("So far outside the frame that they have no area, and take no part", stranded);
    warn("Logged over 20 km from their line and station, and kept", offStation);
  }

  private void warn(String what, Set<String> stations) {
    if (!stations.isEmpty()) {
      run.notice("Warning: " + what + ": " + Phrases.some(stations) + ".");
    }
  }

  private void requireNearFrame(Layout layout) {
    Envelope near = frame.region().bounds();
    near.expandBy(frame.region().size() / 2);
    for (Station station : layout.stations()) {
      Metres position = station.position();
      if (near.contains(position.xM(), position.yM())) {
        return;
      }
    }
    Fix first = layout.stations().get(0).place().actual();
    String advice =
        run.settings().layer(Option.FRAME).isPresent()
            ? "Check the coordinate systems of both, and the order of the axes."
            : "For another sea, give --frame.";
    if (first.system().isGeographic() && first.x() > 100 && first.x() < 180) {
      advice = "If its longitudes are degrees west, they need a minus sign. " + advice;
    }
    throw new InputException(
        "No station of "
            + layout.survey().id()
            + " is near "
            + frame.name()
            + "; one is "
            + layout.stations().get(0).place().label()
            + ". "
            + advice);
  }

  private static boolean isNearOrigin(Survey survey) {
    Fix first = survey.observations().get(0).place().actual();
    return !first.system().isGeographic() && Math.hypot(first.x(), first.y()) < NEAR_ORIGIN;
  }
}
