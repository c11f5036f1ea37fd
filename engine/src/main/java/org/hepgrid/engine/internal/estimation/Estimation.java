package org.hepgrid.engine.internal.estimation;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Flag;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.survey.Placement;
import org.hepgrid.engine.internal.survey.Survey;
import org.hepgrid.engine.internal.weighting.Weighting;

/** A target's surveys, laid out on the frame once, to be fitted under any weighting. */
public final class Estimation<F extends Fitted> {
  private final Target<F> target;
  private final Run run;
  private final Placement placement;
  private final List<Layout> layouts;
  // The surveys to report, with the cautions on their stations.
  private final IdentityHashMap<Survey, Set<Flag>> chosen = new IdentityHashMap<>();

  /** Builds the frame, cuts the cells and settles the account. */
  public Estimation(Target<F> target, Run run) {
    this.target = target;
    this.run = run;
    List<Survey> wanted = target.series().chosen(run);
    wanted.forEach(survey -> chosen.put(survey, Set.of()));
    placement = new Placement(target.series(), run);
    layouts = placement.layOut(target.borrowsAcrossSurveys() ? target.series().surveys() : wanted);
    for (Layout layout : layouts) {
      chosen.computeIfPresent(layout.survey(), (survey, none) -> placement.settle(layout));
    }
    placement.warn();
  }

  /** What is estimated. */
  public Target<F> target() {
    return target;
  }

  /** The frame, and the cautions on stations. */
  public Placement placement() {
    return placement;
  }

  /** The chosen surveys under the user's weighting. */
  public List<F> fit() {
    return fit(Named.pick(Weighting.all(), run.text(Option.WEIGHTS)));
  }

  /** The chosen surveys under a weighting. */
  public List<F> fit(Weighting weighting) {
    return target.fit(layouts, weighting).stream()
        .filter(fitted -> chosen.containsKey(fitted.sample().layout().survey()))
        .toList();
  }

  /** Every caution on a fitted survey so far. */
  public Set<Flag> flags(Fitted fitted) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(Objects.requireNonNull(chosen.get(fitted.sample().layout().survey())));
    flags.addAll(fitted.flags());
    return flags;
  }
}
