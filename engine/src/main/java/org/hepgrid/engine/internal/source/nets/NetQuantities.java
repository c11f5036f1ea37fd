package org.hepgrid.engine.internal.source.nets;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hepgrid.eggs.internal.larvae.CatchPart;
import org.hepgrid.eggs.internal.larvae.Constants;
import org.hepgrid.eggs.internal.larvae.Corrections;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.Quantity;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;

/** What can be averaged over nets. */
public final class NetQuantities {
  private static final Set<String> EGGS = Set.of("eggs", "eggs_10m2");
  private static final Set<String> LARVAE = Set.of("larvae", "larvae_10m2");

  // CalCOFI's names for columns that a layer of nets has under its own.
  private static final Map<String, Role> ROLES =
      Map.of(
          "egg_count",
          Role.EGG_COUNT,
          "larvae_count",
          Role.LARVAE_COUNT,
          "temperature",
          Role.TEMPERATURE);

  private NetQuantities() {}

  /** Whether a name means the density of eggs or of larvae. */
  public static boolean isDensity(String name) {
    return EGGS.contains(name.toLowerCase(Locale.ROOT))
        || LARVAE.contains(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a name means something that the join of the raw tables gives each net. */
  public static boolean isOfJoinedNets(String name) {
    return isDensity(name) || ROLES.containsKey(name.toLowerCase(Locale.ROOT));
  }

  /** Whether a column of the prepared layer holds the temperature, or says where it came from. */
  public static boolean isAboutTemperature(String name) {
    return name.toLowerCase(Locale.ROOT).startsWith("temp");
  }

  /** An uncorrected density, or a column of the prepared layer. */
  public static Quantity of(String name, NetSource source) {
    if (isDensity(name)) {
      return density(name, name, source, Set.of(), net -> net.caught().per10m2(count(name, net)));
    }
    Table layer = source.table();
    Role role = ROLES.get(name.toLowerCase(Locale.ROOT));
    Field field =
        Field.find(layer, name)
            .orElseGet(
                () -> role == null ? Field.require(layer, name) : Field.require(layer, role));
    return Quantity.ofColumn(name, field, layer);
  }

  /** A density corrected for extrusion and avoidance. Larvae without lengths have NaN. */
  public static Quantity corrected(String name, NetSource source, Constants constants) {
    boolean eggs = isEggs(name);
    if (!eggs && source.nets().all().stream().allMatch(net -> net.caught().lengths() == null)) {
      throw new InputException(
          "corrections_need_lengths",
          "{@corrected} needs the larvae's lengths (erdCalCOFIlrvsiz): the corrections depend on size.");
    }
    return density(
        name,
        "corrected " + name,
        source,
        Set.of(CatchPart.LENGTHS),
        net -> {
          Corrections corrections =
              new Corrections(net.tow(), constants, source.plan().localOffset());
          if (eggs) {
            return corrections.eggsPer10m2();
          }
          return net.caught().lengths() == null ? Double.NaN : corrections.larvaePer10m2();
        });
  }

  private static Quantity density(
      String name,
      String title,
      NetSource source,
      Set<CatchPart> moreParts,
      ToDoubleFunction<Net> per10m2) {
    List<Net> nets = source.nets().all();
    Set<CatchPart> parts = EnumSet.of(isEggs(name) ? CatchPart.EGGS : CatchPart.LARVAE);
    parts.addAll(moreParts);
    return new Quantity(
        title,
        row -> per10m2.applyAsDouble(nets.get(row)),
        row -> !Double.isNaN(count(name, nets.get(row))),
        CatchPart.notExamined(isEggs(name) ? "eggs" : "larvae"),
        true,
        parts,
        null);
  }

  private static double count(String name, Net net) {
    return isEggs(name) ? net.caught().eggCount() : net.caught().larvaeCount();
  }

  private static boolean isEggs(String name) {
    return EGGS.contains(name.toLowerCase(Locale.ROOT));
  }
}
