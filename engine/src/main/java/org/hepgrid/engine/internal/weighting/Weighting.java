package org.hepgrid.engine.internal.weighting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Named;
import org.hepgrid.engine.internal.run.Run;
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

  /** Warns of an option that was given for a scheme that is not in use. */
  static void warnOfIdleOptions(Run run) {
    for (Weighting scheme : all()) {
      boolean inUse =
          Stream.of(Option.WEIGHTS, Option.VERSUS)
              .anyMatch(option -> run.optionalText(option).equals(Optional.of(scheme.name())));
      scheme
          .ownOption()
          .filter(option -> !inUse && run.settings().given().contains(option))
          .ifPresent(
              option ->
                  run.notice(
                      "Warning: --"
                          + option.key()
                          + " has no effect without --weights "
                          + scheme.name()
                          + "."));
    }
  }

  /** The option that only this scheme heeds, if it has one. */
  default Optional<Option> ownOption() {
    return Optional.empty();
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
