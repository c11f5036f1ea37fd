package org.hepgrid.engine.internal.weighting;

import java.util.List;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.survey.Layout;

/** A scheme for weighting the stations of a survey. */
public interface Weighting extends Named {

  /** Every scheme. */
  static List<Weighting> all() {
    return List.of(new VoronoiWeighting(), new EqualWeighting());
  }

  /** The weights of one survey's stations. */
  Weights weigh(Layout layout);
}
