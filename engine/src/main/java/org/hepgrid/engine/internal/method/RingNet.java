package org.hepgrid.engine.internal.method;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.larvae.Constants;
import org.hepgrid.engine.internal.larvae.Gear;
import org.hepgrid.engine.internal.run.Run;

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
  static Constants addTo(Constants constants, Run run) {
    if (constants.gears().containsKey(CODE)) {
      return constants;
    }
    int classes = constants.classes().count();
    List<Double> factors =
        run.optionalText(Option.RING_LARVAE)
            .map(
                list ->
                    Pattern.compile(",")
                        .splitAsStream(list)
                        .map(
                            text ->
                                text.strip().matches("\\d*\\.?\\d+")
                                    ? Double.parseDouble(text)
                                    : Double.NaN)
                        .toList())
            .orElse(Collections.nCopies(classes, Double.NaN));
    boolean sound =
        factors.size() == classes
            && factors.stream().allMatch(factor -> factor > 0 && factor < 1000);
    if (run.optionalText(Option.RING_LARVAE).isPresent() && !sound) {
      throw new InputException(
          "--ring-larvae takes "
              + classes
              + " factors above 0, one for each of the classes "
              + constants.classes().nominalMm()
              + " mm.");
    }
    return constants.withGear(CODE, new Gear(NYLON_EGG_EXTRUSION, factors, true, SILK));
  }
}
