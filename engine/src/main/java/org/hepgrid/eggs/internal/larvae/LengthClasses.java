package org.hepgrid.eggs.internal.larvae;

import java.util.List;

/**
 * Classes of preserved length. Each holds its lower edge and not its upper.
 *
 * @param edgesMm ascending; one more than there are classes
 */
public record LengthClasses(List<Double> edgesMm, List<Double> nominalMm) {

  /** The number of classes. */
  public int count() {
    return nominalMm.size();
  }

  /** The class of a length: −1 below the first, and {@link #count} beyond the last. */
  public int classOf(double preservedMm) {
    int index = -1;
    while (index < count() && preservedMm >= edgesMm.get(index + 1)) {
      index++;
    }
    return index;
  }
}
