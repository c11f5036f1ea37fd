package org.hepgrid.engine.internal.weighting;

import java.util.List;
import java.util.Optional;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.survey.Layout;

/** A scheme for weighting the stations of a survey. */
public interface Weighting extends Named {

  /** The scheme, ready for the surveys of one series. Thread-safe. */
  @FunctionalInterface
  interface Weigher {
    /** The weights of one survey's stations. */
    Weights weigh(Layout layout);
  }

  /** Every scheme. The first is the default, and the one that the others are compared with. */
  static List<Weighting> all() {
    return List.of(
        new VoronoiWeighting(),
        new EqualWeighting(),
        new PatternWeighting(),
        new StrataWeighting(),
        new CappedWeighting(),
        new InverseDistanceWeighting());
  }

  /** Does the work that all surveys share. */
  Weigher prepare(Scene scene);

  /** Why it cannot serve this series as the settings stand; empty if it can. */
  default Optional<String> obstacle(Scene scene) {
    return Optional.empty();
  }

  /** The water that it can leave to no station, as a noun phrase; empty if it covers the frame. */
  default Optional<String> uncoveredWater() {
    return Optional.empty();
  }
}
