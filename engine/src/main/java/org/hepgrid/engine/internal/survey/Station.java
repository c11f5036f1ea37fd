package org.hepgrid.engine.internal.survey;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hepgrid.crs.Metres;
import org.hepgrid.engine.internal.position.Place;

/** The observations of one survey that stand at one position on the frame's plane. */
public record Station(Metres position, List<Observation> observations) {

  /** The place of its first observation, which names it. */
  public Place place() {
    return observations.get(0).place();
  }

  /** The plain mean over its observations, by NOAA SWFSC 2016, eq. 4. */
  public double mean(IntToDoubleFunction valueOfRow) {
    double sum = 0;
    for (Observation observation : observations) {
      sum += valueOfRow.applyAsDouble(observation.row());
    }
    return sum / observations.size();
  }
}
