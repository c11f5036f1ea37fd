package org.hepgrid.engine.internal.source.position;

import java.util.Optional;

/** The user's word on positions. A reader asks only where the answer makes a difference. */
public interface PositionOptions {
  /** The system of coordinates that name none. */
  Optional<String> crs();

  /** Whether whole line and station numbers are exact, and not old, rounded labels. */
  boolean literalLabels();
}
