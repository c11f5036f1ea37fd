package org.hepgrid.engine.internal.nets;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;

/** Reads prepared layers back into nets. */
final class NetLayerReader {
  private final NetColumns columns;
  private final SpeciesColumns species;
  private final Field format;
  private final Field temperature;
  private final Field temperatureSource;
  private final Field eggs;
  private final Field larvae;
  private final Field lengths;
  private final Field flags;
  private final Temperature given;

  static Nets read(List<Table> layers, Set<String> gears, Run run) {
    for (Option settled : List.of(Option.ZEROS, Option.DUPLICATES)) {
      if (run.settings().given().contains(settled)) {
        run.notice(
            "--" + settled.key() + " has no effect on a prepared layer: give it to prepare.");
      }
    }
    // A later format may have other columns, so its version is the first thing to check.
    layers.stream()
        .filter(layer -> layer.size() > 0)
        .forEach(layer -> requireFormat(Field.require(layer, NetLayer.FORMAT_COLUMN), 0));
    Set<Flag> cautions = StoredPlan.adopt(layers, gears, run);
    NetFilter filter = NetFilter.of(gears, run);
    Species wanted = Species.choose(layers, run);
    run.account().open("nets", layers.stream().mapToInt(Table::size).sum());
    Map<NetKey, NetColumns.Row> seen = new HashMap<>();
    List<Net> nets = new ArrayList<>();
    int id = 0;
    for (Table layer : layers) {
      NetLayerReader reader = new NetLayerReader(layer, run);
      for (int row = 0; row < layer.size(); row++, id++) {
        Net net = reader.net(id, row, cautions);
        Optional<String> objection = filter.objection(net.key());
        if (!wanted.matches(reader.species.label(row))) {
          run.account().leaveOut(id, "prepared for another species");
        } else if (objection.isPresent()) {
          run.account().leaveOut(id, objection.get());
        } else {
          requireNew(net.key(), new NetColumns.Row(reader.columns, row), seen);
          nets.add(net);
        }
      }
      run.heartbeat();
    }
    return new Nets(nets, wanted.name());
  }

  private NetLayerReader(Table layer, Run run) {
    format = Field.require(layer, NetLayer.FORMAT_COLUMN);

    columns = new NetColumns(layer, run);
    species = new SpeciesColumns(layer);
    temperature = Field.require(layer, Role.TEMPERATURE);
    temperatureSource = Field.require(layer, "temp_from");
    eggs = Field.require(layer, Role.EGG_COUNT);
    larvae = Field.require(layer, Role.LARVAE_COUNT);
    lengths = Field.require(layer, "lengths_mm");
    flags = Field.require(layer, "flags");
    given = Temperature.given(run);
  }

  private Net net(int id, int row, Set<Flag> cautions) {
    requireFormat(format, row);
    Set<Flag> netFlags = EnumSet.noneOf(Flag.class);
    netFlags.addAll(cautions);
    for (String code : flags.text(row).split(";", -1)) {
      if (!code.isEmpty()) {
        netFlags.add(constant(Flag.class, code, flags, row));
      }
    }
    return new Net(
        id,
        columns.key(row),
        columns.haul(row),
        temperature(row),
        CatchColumns.count(eggs, row),
        CatchColumns.count(larvae, row),
        LengthList.parse(lengths, row),
        netFlags);
  }

  /**
   * This run's --temperature replaces an earlier one, but not a figure typed into an empty cell.
   */
  private Temperature temperature(int row) {
    double degreesC = Temperature.read(temperature, row);
    if (Double.isNaN(degreesC)) {
      return given;
    }
    Temperature.Source source =
        constant(Temperature.Source.class, temperatureSource.code(row), temperatureSource, row);
    if (source == Temperature.Source.GIVEN && given.isKnown()) {
      return given;
    }
    return new Temperature(
        degreesC, source == Temperature.Source.NONE ? Temperature.Source.GIVEN : source);
  }

  private static void requireFormat(Field format, int row) {
    if (format.number(row) != NetLayer.FORMAT) {
      throw format.error(
          row, "the layer is in format " + format.text(row) + ", which needs a later Hepgrid");
    }
  }

  private static void requireNew(NetKey key, NetColumns.Row row, Map<NetKey, NetColumns.Row> seen) {
    NetColumns.Row earlier = seen.putIfAbsent(key, row);
    if (earlier != null) {
      throw new InputException(row.where() + " is the same net as " + earlier.where() + ".");
    }
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String code, Field field, int row) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equals(code.toUpperCase(Locale.ROOT))) {
        return constant;
      }
    }
    throw field.error(row, "'" + code + "' is not a word that prepare writes");
  }
}
