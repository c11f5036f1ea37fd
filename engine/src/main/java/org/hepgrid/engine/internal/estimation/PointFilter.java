package org.hepgrid.engine.internal.estimation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.hepgrid.engine.Option;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.nets.NetTables;
import org.hepgrid.engine.internal.nets.Species;
import org.hepgrid.engine.internal.run.Phrases;
import org.hepgrid.engine.internal.run.Run;
import org.hepgrid.engine.internal.survey.Observation;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.jspecify.annotations.Nullable;

/** Keeps a plain table's rows of other species and gears from being averaged together unseen. */
final class PointFilter {
  private final Table table;
  private final Run run;
  private final IntPredicate isOfSpecies;
  private final @Nullable Field gear;
  private final Set<String> gears;
  private boolean hasOtherSpecies;

  PointFilter(Table table, Run run) {
    this.table = table;
    this.run = run;
    boolean oneSpecies =
        run.optionalText(Option.SPECIES).isPresent()
            || (run.optionalText(Option.VALUE).isPresent()
                && !Species.isAmong(PointRows.byColumns(run), table));
    isOfSpecies = oneSpecies ? Species.rowsOf(table, run) : row -> true;
    gear = Field.find(table, Role.GEAR).orElse(null);
    gears = run.optionalText(Option.GEARS).map(NetTables::gearsIn).orElse(Set.of());
    if (gear == null && !gears.isEmpty()) {
      run.notice("--gears has no effect: " + table.name() + " names no gear.");
    }
  }

  /** The reason for leaving a row out, if there is one. */
  Optional<String> objection(int row) {
    if (!isOfSpecies.test(row)) {
      hasOtherSpecies = true;
      return Optional.of("of another species");
    }
    if (gear != null
        && !gears.isEmpty()
        && !gears.contains(gear.code(row).toUpperCase(Locale.ROOT))) {
      return Optional.of("of a gear that --gears does not list");
    }
    return Optional.empty();
  }

  /** Names what the rules for nets would have settled, had the table identified its nets. */
  void warnOfMixtures(List<Observation> kept) {
    String value = run.optionalText(Option.VALUE).orElse("");
    if (value.isEmpty()) {
      return;
    }
    if (hasOtherSpecies) {
      run.notice(
          "Warning: a station with rows of other species only is not taken as a zero. If "
              + table.name()
              + " lists catches only, means are too high.");
    }
    List<String> mixed = gear == null || !gears.isEmpty() ? List.of() : mixedValues(gear, kept);
    if (mixed.size() > 1) {
      run.notice(
          "Warning: the gears "
              + Phrases.some(mixed)
              + " are averaged together. --gears picks among them.");
    }
    Field size = Field.find(table, Role.LARVAE_SIZE).orElse(null);
    if (size != null
        && !size.name().equalsIgnoreCase(value)
        && mixedValues(size, kept).size() > 1) {
      run.notice(
          "Warning: rows at one position are averaged, not summed. If a net has a row for each "
              + size.name()
              + ", sum them first.");
    }
  }

  /** A column's values; none if the user splits the rows by it. */
  private List<String> mixedValues(Field field, List<Observation> kept) {
    boolean splits =
        PointRows.byColumns(run).stream()
            .anyMatch(name -> Field.require(table, name).index() == field.index());
    return splits
        ? List.of()
        : kept.stream().map(one -> field.code(one.row())).distinct().sorted().toList();
  }
}
