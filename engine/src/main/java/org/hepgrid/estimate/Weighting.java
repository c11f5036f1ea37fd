package org.hepgrid.estimate;

/**
 * A scheme for weighting a survey's stations. It comes from {@link Weightings}; do not implement
 * this interface.
 */
public interface Weighting {
  /** A short name in lower case, such as "voronoi". */
  String name();
}
