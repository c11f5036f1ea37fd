package org.hepgrid.eggs.internal.larvae;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
  public static final Constants ANCHOVY = ConstantsFile.anchovy();

  /** The same, with the first class starting at another length. */
  public Constants withFirstEdge(double edgeMm) {
    List<Double> edgesMm = new ArrayList<>(classes.edgesMm());
    edgesMm.set(0, edgeMm);
    return with(new LengthClasses(edgesMm, classes.nominalMm()), gears);
  }

  /** The same, with only the classes whose nominal size is under a length. */
  public Constants withClassesUnder(double lengthMm) {
    List<Double> nominalMm = classes.nominalMm().stream().filter(size -> size < lengthMm).toList();
    return with(
        new LengthClasses(classes.edgesMm().subList(0, nominalMm.size() + 1), nominalMm), gears);
  }

  /** The same, with one more gear. */
  public Constants withGear(String code, Gear gear) {
    Map<String, Gear> more = new TreeMap<>(gears);
    more.put(code, gear);
    return with(classes, more);
  }

  private Constants with(LengthClasses newClasses, Map<String, Gear> newGears) {
    return new Constants(
        species, newClasses, newGears, avoidance, incubation, shrinkage, growth, usualBeta);
  }
}
