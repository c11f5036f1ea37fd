package org.hepgrid.eggs.internal.larvae;

import java.util.Collections;
import java.util.List;
import org.hepgrid.notice.DataException;

/**
 * The 1 m ring net of 1951 to 1978. Lo 1985 prints its factors for eggs, but not those for larvae.
 */
public final class RingNet {
  /** CalCOFI's code for it. */
  public static final String CODE = "C1";

  private static final Gear.OlderMesh SILK = new Gear.OlderMesh(1968, 3.6);
  private static final double NYLON_EGG_EXTRUSION = 3.04;

  private RingNet() {}

  /**
   * The constants with a ring net, unless they have one. Its larval factors are NaN if the user
   * gave none.
   */
  public static Constants addTo(Constants constants, List<Double> larvalFactors) {
    if (constants.gears().containsKey(CODE)) {
      return constants;
    }
    int classes = constants.classes().count();
    boolean sound =
        larvalFactors.size() == classes
            && larvalFactors.stream().allMatch(factor -> factor > 0 && factor < 1000);
    if (!larvalFactors.isEmpty() && !sound) {
      throw new DataException(
          "ring_factors_unsound",
          "{@ring-larvae} takes {count} factors above 0, one for each of the classes {sizes} mm.",
          classes,
          constants.classes().nominalMm().toString());
    }
    List<Double> factors = sound ? larvalFactors : Collections.nCopies(classes, Double.NaN);
    return constants.withGear(CODE, new Gear(NYLON_EGG_EXTRUSION, factors, true, SILK));
  }
}
