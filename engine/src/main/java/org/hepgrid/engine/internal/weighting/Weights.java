package org.hepgrid.engine.internal.weighting;

import org.hepgrid.engine.internal.tessellation.Handover;

/** The weights of one survey's stations. Estimates depend only on their ratios. */
public interface Weights {

  /** The area that a station stands for. */
  double areaM2(int station);

  /** What the others gain, in m², when a station is left out and the scheme is applied anew. */
  Handover leaveOut(int station);
}
