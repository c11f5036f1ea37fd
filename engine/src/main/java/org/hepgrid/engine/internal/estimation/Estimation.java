package org.hepgrid.engine.internal.estimation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.engine.internal.weighting.Coverage;
import org.hepgrid.engine.internal.weighting.Scene;
import org.hepgrid.engine.internal.weighting.Weighting;
import org.hepgrid.notice.Flag;

/** A target's surveys, laid out on the frame once, to be fitted under any weighting. */
public final class Estimation<F extends Fitted> {
  private final Target<F> target;
  private final Placement placement;
  private final Scene scene;
  private final List<Layout> layouts;
  // The surveys to report, with the cautions on their stations.
  private final IdentityHashMap<Survey, Set<Flag>> chosen = new IdentityHashMap<>();

  /** Builds the frame, cuts the cells and settles the account. */
  public Estimation(Target<F> target, Run run) {
    this(target, observation -> false, run);
  }

  /** The same, without the station of any observation that is to be left out of a chosen survey. */
  public Estimation(Target<F> target, Predicate<Observation> toLeaveOut, Run run) {
    this.target = target;
    List<Survey> wanted = target.series().chosen(run);
    wanted.forEach(survey -> chosen.put(survey, Set.of()));
    placement = new Placement(target.series(), run);
    scene = new Scene(target.series(), placement.frame(), run);
    layouts =
        placement.leaveOut(
            placement.layOut(target.borrowsAcrossSurveys() ? target.series().surveys() : wanted),
            chosen::containsKey,
            toLeaveOut);
    for (Layout layout : layouts) {
      chosen.computeIfPresent(layout.survey(), (survey, none) -> placement.settle(layout));
    }
    placement.warn();
  }

  /** What is estimated. */
  public Target<F> target() {
    return target;
  }

  /** The cautions on stations. */
  public Placement placement() {
    return placement;
  }

  /** The series on its frame. */
  public Scene scene() {
    return scene;
  }

  /** The surveys that are fitted, chosen or not. */
  public List<Layout> layouts() {
    return layouts;
  }

  /** The weightings that can serve this series; the listener hears why any other cannot. */
  public List<Weighting> usableWeightings(Run listener) {
    List<Weighting> usable = new ArrayList<>();
    for (Weighting weighting : Weighting.all()) {
      Optional<String> obstacle = weighting.obstacle(scene);
      obstacle.ifPresentOrElse(
          reason ->
              listener.notice("Weights '" + weighting.name() + "' are left out: " + reason + "."),
          () -> usable.add(weighting));
    }
    return usable;
  }

  /** The chosen surveys under the user's weighting. */
  public List<F> fit() {
    return fit(scene.weighting(Option.WEIGHTS));
  }

  /** The chosen surveys under a weighting. */
  public List<F> fit(Weighting weighting) {
    List<F> fitted =
        target.fit(layouts, scene.prepare(weighting)).stream()
            .filter(one -> chosen.containsKey(one.survey()))
            .toList();
    Coverage.report(
        weighting, fitted.stream().map(one -> one.sample().weights()).toList(), scene.run());
    return fitted;
  }

  /** Every caution on a fitted survey so far. */
  public Set<Flag> flags(Fitted fitted) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(Objects.requireNonNull(chosen.get(fitted.survey())));
    flags.addAll(fitted.flags());
    if (fitted.sample().weights().uncoveredShare() > 0) {
      flags.add(Flag.UNCOVERED);
    }
    return flags;
  }
}
