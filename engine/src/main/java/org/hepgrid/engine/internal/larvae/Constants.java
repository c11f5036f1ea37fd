package org.hepgrid.engine.internal.larvae;

import java.util.List;
import java.util.Map;

/**
 * The figures that belong to a species and its gear.
 *
 * @param gears the gears that count, by CalCOFI's code
 * @param usualBeta the larval mortality coefficient for larvae without lengths
 */
public record Constants(
    String species,
    LengthClasses classes,
    Map<String, Gear> gears,
    Avoidance avoidance,
    Incubation incubation,
    Shrinkage shrinkage,
    Growth growth,
    double usualBeta) {

  private static final Gear BONGO =
      new Gear(12.76, List.of(6.08, 2.58, 1.62, 1.24, 1.10, 1.00, 1.00, 1.00), true);
  private static final Gear VERTICAL =
      new Gear(1.10, List.of(1.46, 1.37, 1.30, 1.25, 1.21, 1.00, 1.00, 1.00), false);

  /**
   * Northern anchovy: NOAA SWFSC 2016, eq. 5 to 11 and Appendix Table 1, and the mean β of Fissel
   * et al. 2011. Growth was measured from January to April; the other months take the nearer end's.
   */
  public static final Constants ANCHOVY =
      new Constants(
          "Engraulis mordax",
          new LengthClasses(
              List.of(2.5, 3.25, 4.25, 5.25, 6.25, 7.25, 8.25, 9.25, 10.25),
              List.of(2.5, 3.75, 4.75, 5.75, 6.75, 7.75, 8.75, 9.75)),
          Map.of("CB", BONGO, "CV", VERTICAL, "PV", VERTICAL),
          new Avoidance(0.229),
          new Incubation(18.726, 0.125),
          new Shrinkage(1.03, 15.5, 0.289, 0.434, 0.68),
          new Growth(
              0.32,
              4.25,
              0.1108,
              0.1173,
              4.1,
              27,
              List.of(
                  0.046, 0.048, 0.050, 0.052, 0.052, 0.052, 0.052, 0.052, 0.046, 0.046, 0.046,
                  0.046)),
          1.89);
}
