package org.hepgrid.engine.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hepgrid.engine.InputException;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Settings;
import org.hepgrid.engine.Table;

/**
 * Picks the one table of an option's file. Of several sheets or layers it takes the one that the
 * user names, if it fits; or else the one that is named after the option; or else the only one that
 * fits.
 */
final class OptionTable {
  /** A column without which a table cannot be the option's. */
  private static final Map<Option, String> TELLING_COLUMN =
      Map.of(
          Option.CALIBRATION, "ssb_t",
          Option.PREDICT, "ssb_t",
          Option.ADULTS, "spawning_fraction",
          Option.MONTHLY, "month",
          Option.CONSTANTS, "item");

  private static final Set<Option> OF_POLYGONS =
      Set.of(Option.FRAME, Option.SHORELINE, Option.STRATA);

  private final Option option;
  private final Path file;
  private final PartRequest request;

  private OptionTable(Option option, Path file, PartRequest request) {
    this.option = option;
    this.file = file;
    this.request = request;
  }

  static Table read(Option option, Path file, PartRequest request) {
    OptionTable reader = new OptionTable(option, file, request);

    for (Option kind : Option.ofFiles()) {
      List<String> names = FileTables.parts(file, kind).orElse(List.of());
      if (names.size() > 1) {
        return reader.choose(kind, names);
      }
      names.forEach(name -> request.markRead(kind, name));
    }
    Settings settings = request.settings();
    return reader.only(
        reader.part(Option.LAYER, settings.text(Option.LAYER).orElse(option.key() + "?")));
  }

  private Table choose(Option kind, List<String> names) {
    List<String> namesakes = PartChoice.named(option.key(), names);
    List<String> named = request.namedIn(file, kind);
    List<Table> fitting = new ArrayList<>();
    for (String name : named.stream().anyMatch(namesakes::contains) ? namesakes : named) {
      for (Table table : part(kind, name)) {
        if (fits(table) || namesakes.contains(name)) {
          fitting.add(table);
          request.markRead(kind, name);
        }
      }
    }
    if (fitting.isEmpty() && namesakes.isEmpty()) {
      fitting.addAll(allThatFit(kind));
      if (fitting.size() > 1) {
        fitting.clear();
      } else if (fitting.isEmpty() && named.size() == 1) {
        // Nothing fits, and the analysis can best say what this one lacks.
        request.markRead(kind, named.get(0));
        return only(part(kind, named.get(0)));
      }
    }
    // Where the choice is still open, the format lists its parts.
    return only(fitting.isEmpty() ? part(kind, option.key() + "?") : fitting);
  }

  private List<Table> allThatFit(Option kind) {
    try {
      return part(kind, AskedParts.ALL).stream().filter(this::fits).toList();
    } catch (InputException unreadable) {
      // The part that cannot be read may be the one that is meant, so the user must choose.
      return List.of();
    }
  }

  private boolean fits(Table table) {
    if (OF_POLYGONS.contains(option)) {
      return IntStream.range(0, table.size())
          .mapToObj(table::geometry)
          .anyMatch(shape -> shape != null && shape.getDimension() == 2);
    }
    String column = TELLING_COLUMN.get(option);
    return column == null
        || table.columns().stream().map(ColumnNames::key).anyMatch(ColumnNames.key(column)::equals);
  }

  private List<Table> part(Option kind, String name) {
    return FileTables.read(file, request.settings().with(kind, name));
  }

  private Table only(List<Table> tables) {
    if (tables.size() > 1) {
      throw new InputException(
          "option_takes_one_table",
          "{=option} takes one table, but {count} of {file} were chosen.",
          option.key(),
          tables.size(),
          FileFaults.location(file));
    }
    return tables.get(0);
  }
}
