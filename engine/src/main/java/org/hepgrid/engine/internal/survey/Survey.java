package org.hepgrid.engine.internal.survey;

import java.util.List;
import java.util.stream.Collectors;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;

/**
 * The observations that make one estimate.
 *
 * @param key its cells in the series' key columns; empty if all the data is one survey
 */
public record Survey(List<Object> key, List<Observation> observations) {

  /** A seed of its own, so that its random draws do not depend on which other surveys are run. */
  public long seed(Run run) {
    return ((long) run.number(Option.SEED) << Integer.SIZE) + id().hashCode();
  }

  /** How users name it: "1998-spring". */
  public String id() {
    return key.isEmpty()
        ? "the survey"
        : key.stream().map(Groups::text).collect(Collectors.joining("-"));
  }
}
