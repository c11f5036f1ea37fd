package org.hepgrid.survey.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hepgrid.notice.DataException;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.notice.internal.Parallel;
import org.hepgrid.spatial.Position;
import org.hepgrid.spatial.internal.PlanarFrame;
import org.hepgrid.survey.Place;
import org.hepgrid.survey.Survey;
import org.hepgrid.survey.Tow;
import org.jspecify.annotations.Nullable;

/** A series with each survey's stations on its frame, and the account of tows settled. */
public final class SeriesLayout {
  private static final double NEAR_CORE_FRAME_M = 75_000;

  /**
   * Where stations stand.
   *
   * @param frameOf each survey's frame; surveys that share one get the same object
   * @param atLoggedPositions whether a line and station stands at the mean of its logged positions
   * @param leftOut a station to drop from each chosen survey, as in one jackknife replicate
   */
  public record Parameters(
      Function<Survey, PlanarFrame> frameOf,
      boolean atLoggedPositions,
      @Nullable NamedStation leftOut) {}

  /** A station by the user's name for it, and the tows that the name stands for. */
  public record NamedStation(String name, Predicate<Tow> tows) {}

  private final Series series;
  private final Parameters parameters;
  private final Journal journal;
  private final List<SurveyLayout> layouts;
  private final IdentityHashMap<Survey, Set<Flag>> flagsOfChosen = new IdentityHashMap<>();
  private final IdentityHashMap<PlanarFrame, FullPattern> patterns = new IdentityHashMap<>();

  /**
   * Cuts the cells, and stops if a frame is nowhere near its stations.
   *
   * @param chosen the surveys to report
   * @param withOthers whether the rest are laid out too, for an estimator that sees the series
   */
  public SeriesLayout(
      Series series,
      List<Survey> chosen,
      boolean withOthers,
      Parameters parameters,
      Journal journal) {
    this.series = series;
    this.parameters = parameters;
    this.journal = journal;
    chosen.forEach(survey -> flagsOfChosen.put(survey, Set.of()));
    journal.progress("Cutting cells", 0.3);
    List<SurveyLayout> whole =
        Parallel.map(
            withOthers ? series.surveys() : chosen,
            survey ->
                SurveyLayout.of(
                    survey,
                    parameters.frameOf.apply(survey),
                    parameters.atLoggedPositions,
                    journal::heartbeat));
    whole.forEach(SeriesLayout::requireNearFrame);
    layouts = parameters.leftOut == null ? whole : without(whole, parameters.leftOut);
    StationWarnings warnings = new StationWarnings();
    chosen()
        .forEach(
            layout ->
                flagsOfChosen.put(layout.survey(), warnings.settle(layout, journal.account())));
    warnings.tell(journal);
  }

  /** The surveys, laid out or not. */
  public Series series() {
    return series;
  }

  /** The surveys that are laid out, chosen or not. */
  public List<SurveyLayout> layouts() {
    return layouts;
  }

  /** The surveys to report. */
  public List<SurveyLayout> chosen() {
    return layouts.stream().filter(this::isChosen).toList();
  }

  /** Whether a survey is to be reported. */
  public boolean isChosen(SurveyLayout layout) {
    return flagsOfChosen.containsKey(layout.survey());
  }

  /** The cautions on all the stations of a chosen survey. */
  public Set<Flag> flagsOf(SurveyLayout layout) {
    return Objects.requireNonNull(flagsOfChosen.get(layout.survey()));
  }

  /** Does some work once for each frame, and gives each survey the result for its own. */
  public <T> Function<SurveyLayout, T> perFrame(Function<PlanarFrame, T> work) {
    IdentityHashMap<PlanarFrame, T> results = new IdentityHashMap<>();
    layouts.forEach(layout -> results.computeIfAbsent(layout.frame(), work));
    return layout -> Objects.requireNonNull(results.get(layout.frame()));
  }

  /** How a survey's stations lie among those that it might have visited. */
  public FullPattern.Match inFullPattern(SurveyLayout layout) {
    FullPattern pattern;
    synchronized (patterns) {
      pattern =
          patterns.computeIfAbsent(
              layout.frame(),
              frame ->
                  new FullPattern(series, frame, parameters.atLoggedPositions, journal::heartbeat));
    }
    return pattern.match(layout);
  }

  private List<SurveyLayout> without(List<SurveyLayout> whole, NamedStation named) {
    List<SurveyLayout> replicates =
        whole.stream().map(layout -> isChosen(layout) ? without(layout, named) : layout).toList();
    if (replicates.stream().allMatch(layout -> layout.leftOut().isEmpty())) {
      throw new DataException(
          "no_such_station",
          "{@leave-out} {name} names no station with an area. Give a line and station, an id or a row number; the stations are {stations}.",
          named.name,
          whole.stream()
              .filter(this::isChosen)
              .flatMap(layout -> layout.stations().stream())
              .map(station -> station.place().label())
              .distinct()
              .sorted()
              .toList());
    }
    return replicates;
  }

  private SurveyLayout without(SurveyLayout whole, NamedStation named) {
    SurveyLayout layout = whole;
    for (int site = whole.size() - 1; site >= 0; site--) {
      List<Tow> tows = whole.stations().get(site).tows();
      if (tows.stream().anyMatch(named.tows)) {
        if (layout.size() == 1) {
          throw new DataException(
              "last_station_left_out",
              "{@leave-out} would leave no station in {survey}.",
              layout.survey().id());
        }
        tows.forEach(
            tow ->
                journal
                    .account()
                    .leaveOut(tow.index(), "named_to_leave_out", "named by {@leave-out}"));
        layout = layout.without(site, journal::heartbeat);
      }
    }
    return layout;
  }

  private static void requireNearFrame(SurveyLayout layout) {
    PlanarFrame frame = layout.frame();
    // A frame that the user chose is given more rope than one that was merely the default.
    double nearM = frame.isCore() ? NEAR_CORE_FRAME_M : frame.region().size() / 2;
    if (layout.stations().stream().anyMatch(station -> frame.isWithin(station.position(), nearM))) {
      return;
    }
    Place place = layout.stations().get(0).place();
    Notice advice =
        frame.isCore()
            ? Notice.of(
                "advise_own_frame",
                "Give {@frame} with the survey's own polygon, or {@hull} 20 for the stations' convex hull with a margin of 20 km.")
            : Notice.of(
                "advise_systems",
                "Check the coordinate systems of both, and the order of the axes.");
    Position first = place.actual();
    if (first.system().isGeographic() && first.x() > 100 && first.x() < 180) {
      advice =
          Notice.of(
              "advise_minus_sign",
              "If its longitudes are degrees west, they need a minus sign. {advice}",
              advice);
    }
    throw new DataException(
        "far_from_frame",
        "No station of {survey} is near {frame}; one is {station}. {advice}",
        layout.survey().id(),
        frame.name(),
        place.label(),
        advice);
  }
}
