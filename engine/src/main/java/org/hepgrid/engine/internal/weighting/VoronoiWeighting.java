package org.hepgrid.engine.internal.weighting;

import org.hepgrid.engine.internal.tessellation.Handover;

/** A station's weight is its area of influence in that survey, as in NOAA SWFSC 2016. */
final class VoronoiWeighting implements Weighting {
  @Override
  public String name() {
    return "voronoi";
  }

  @Override
  public Weigher prepare(Scene scene) {
    return layout ->
        new Weights(layout, layout.cells()::areaM2) {
          @Override
          public Handover leaveOut(int station) {
            return layout.cells().leaveOut(station);
          }
        };
  }
}
