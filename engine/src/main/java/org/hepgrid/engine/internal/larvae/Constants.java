package org.hepgrid.engine.internal.larvae;

import java.util.Map;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.internal.run.Run;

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

  /** Northern anchovy. The bundled file names each figure's source. */
  public static final Constants ANCHOVY = ConstantsFile.read(ConstantsFile.bundled());

  /** The user's constants, or else the anchovy's. */
  public static Constants of(Run run) {
    return run.settings().layer(Option.CONSTANTS).map(ConstantsFile::read).orElse(ANCHOVY);
  }
}
