package org.hepgrid.engine.internal.weighting;

import org.hepgrid.engine.internal.survey.Layout;
import org.hepgrid.engine.internal.tessellation.Handover;

/** Every station weighs the same, as in Fissel, Lo and Herrick 2011. */
final class EqualWeighting implements Weighting {
  @Override
  public String name() {
    return "equal";
  }

  @Override
  public Weights weigh(Layout layout) {
    return new Weights() {
      @Override
      public double areaM2(int station) {
        return layout.frame().region().area() / layout.size();
      }

      @Override
      public Handover leaveOut(int station) {
        // The others would all gain alike, which changes no ratio.
        return Handover.NONE;
      }
    };
  }
}
