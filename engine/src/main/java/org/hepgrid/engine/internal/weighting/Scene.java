package org.hepgrid.engine.internal.weighting;

import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.frame.Frame;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Series;

/** What a weighting may draw on besides one survey's layout. */
public record Scene(Series series, Frame frame, Run run) {

  /** The scheme that an option names. */
  public Weighting weighting(Option option) {
    return Named.pick(Weighting.all(), run.text(option));
  }

  /** A scheme, ready for this series. It refuses a survey to which it gives no weight at all. */
  public Weighting.Weigher prepare(Weighting weighting) {
    weighting
        .obstacle(this)
        .ifPresent(
            obstacle -> {
              throw new InputException(
                  "Weights '" + weighting.name() + "' cannot be used: " + obstacle + ".");
            });
    Weighting.Weigher weigher = weighting.prepare(this);
    return layout -> {
      run.heartbeat();
      Weights weights = weigher.weigh(layout);
      if (weights.totalM2() == 0) {
        throw new InputException(
            "Weights '"
                + weighting.name()
                + "' give no station of "
                + layout.survey().id()
                + " any area.");
      }
      return weights;
    };
  }
}
