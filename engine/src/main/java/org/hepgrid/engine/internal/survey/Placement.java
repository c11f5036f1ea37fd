package org.hepgrid.engine.internal.survey;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.frame.Frames;
import org.hepgrid.engine.internal.position.Fix;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.internal.Parallel;

/** Puts a series on its frame, and keeps track of the stations that do not sit well there. */
public final class Placement {
  // A frame whose numbers fit degrees is a few hundred metres across if they are not degrees.
  private static final double NEAR_ORIGIN = 1000;
  private static final double NEAR_CORE_FRAME_M = 75_000;

  private final Run run;
  private final Frame frame;
  private final Set<String> outside = new LinkedHashSet<>();
  private final Set<String> stranded = new LinkedHashSet<>();
  private final Set<String> offStation = new LinkedHashSet<>();

  /** Builds the frame for a series. */
  public Placement(Series series, Run run) {
    this.run = run;
    run.progress("Building the frame", 0.2);
    frame =
        Frames.from(
            run,
            !series.surveys().stream().allMatch(Placement::isNearOrigin),
            () -> positions(series));
  }

  /** The frame. */
  public Frame frame() {
    return frame;
  }

  /** Lays the surveys out, and stops if the frame is nowhere near them. */
  public List<Layout> layOut(List<Survey> surveys) {
    run.progress("Cutting cells", 0.3);
    List<Layout> layouts = Parallel.map(surveys, survey -> Layout.of(survey, frame, run));
    layouts.forEach(this::requireNearFrame);
    return layouts;
  }

  /** The layouts without the station that the user named, in each survey that it concerns. */
  public List<Layout> leaveOut(
      List<Layout> layouts, Predicate<Survey> concerned, Predicate<Observation> named) {
    if (run.optionalText(Option.LEAVE_OUT).isEmpty()) {
      return layouts;
    }
    List<Layout> replicates =
        layouts.stream()
            .map(layout -> concerned.test(layout.survey()) ? without(layout, named) : layout)
            .toList();
    if (replicates.stream().allMatch(layout -> layout.leftOut().isEmpty())) {
      List<String> labels =
          layouts.stream()
              .filter(layout -> concerned.test(layout.survey()))
              .flatMap(layout -> layout.stations().stream())
              .map(station -> station.place().label())
              .distinct()
              .sorted()
              .toList();
      throw new InputException(
          "--leave-out "
              + run.text(Option.LEAVE_OUT)
              + " names no station with an area. Give a line and station, an id or a row number; the stations are "
              + Phrases.some(labels)
              + ".");
    }
    return replicates;
  }

  private Layout without(Layout whole, Predicate<Observation> named) {
    Layout layout = whole;
    for (int site = whole.size() - 1; site >= 0; site--) {
      List<Observation> members = whole.stations().get(site).observations();
      if (members.stream().anyMatch(named)) {
        if (layout.size() == 1) {
          throw new InputException(
              "--leave-out would leave no station in " + layout.survey().id() + ".");
        }
        members.forEach(one -> run.account().leaveOut(one.id(), "named by --leave-out"));
        layout = layout.without(site, run);
      }
    }
    return layout;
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
    // A frame that the user chose is given more rope than one that was merely the default.
    double nearM = Frames.isCore(run) ? NEAR_CORE_FRAME_M : frame.region().size() / 2;
    if (layout.stations().stream().anyMatch(station -> frame.isWithin(station.position(), nearM))) {
      return;
    }
    Fix first = layout.stations().get(0).place().actual();
    String advice =
        Frames.isCore(run)
            ? "Give --frame with the survey's own polygon, or --hull 20 for the stations' convex hull with a margin of 20 km."
            : "Check the coordinate systems of both, and the order of the axes.";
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

  private List<Fix> positions(Series series) {
    boolean actual = run.text(Option.POSITIONS).equals("actual");
    return series.surveys().stream()
        .flatMap(survey -> survey.observations().stream())
        .map(one -> actual ? one.place().actual() : one.place().nominal())
        .toList();
  }

  private static boolean isNearOrigin(Survey survey) {
    Fix first = survey.observations().get(0).place().actual();
    return !first.system().isGeographic() && Math.hypot(first.x(), first.y()) < NEAR_ORIGIN;
  }
}
