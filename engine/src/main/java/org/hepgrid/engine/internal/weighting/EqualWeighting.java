package org.hepgrid.engine.internal.weighting;

/**
 * Every station weighs the same, as in Fissel, Lo and Herrick 2011. When one is left out the others
 * would all gain alike, which changes no ratio.
 */
final class EqualWeighting implements Weighting {
  @Override
  public String name() {
    return "equal";
  }

  @Override
  public Weigher prepare(Scene scene) {
    return layout -> new Weights(layout, station -> scene.frame().region().area() / layout.size());
  }
}
