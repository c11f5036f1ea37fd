package org.hepgrid.engine.internal.survey;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The observations that make one estimate.
 *
 * @param key its cells in the series' key columns; empty if all the data is one survey
 */
public record Survey(List<Object> key, List<Observation> observations) {

  /** How users name it: "1998-spring". */
  public String id() {
    return key.isEmpty()
        ? "the survey"
        : key.stream().map(Groups::text).collect(Collectors.joining("-"));
  }
}
