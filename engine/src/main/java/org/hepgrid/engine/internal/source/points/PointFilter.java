package org.hepgrid.engine.internal.source.points;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hepgrid.engine.Table;
import org.hepgrid.engine.internal.source.NetSides;
import org.hepgrid.engine.internal.source.Species;
import org.hepgrid.engine.internal.source.SpeciesColumns;
import org.hepgrid.engine.internal.source.TowOptions;
import org.hepgrid.engine.internal.source.position.PlaceReader;
import org.hepgrid.engine.internal.source.rows.ColumnKinds;
import org.hepgrid.engine.internal.table.Field;
import org.hepgrid.engine.internal.table.Role;
import org.hepgrid.notice.Flag;
import org.hepgrid.notice.Notice;
import org.hepgrid.notice.internal.Journal;
import org.hepgrid.survey.internal.Series;
import org.hepgrid.survey.internal.SideChoice;
import org.hepgrid.survey.internal.TowFilter;
import org.hepgrid.survey.internal.ZeroChoice;
import org.jspecify.annotations.Nullable;

/** Picks a plain table's rows by species, gear and side, and finds the tows that are zeros. */
final class PointFilter {
  // With the position, these tell one tow from another, where the table has them.
  private static final List<Role> TOW_ROLES =
      List.of(
          Role.CRUISE,
          Role.SHIP_CODE,
          Role.ORDER_OCCUPIED,
          Role.GEAR,
          Role.TOW_NUMBER,
          Role.SIDE,
          Role.TIME,
          Role.DATE,
          Role.YEAR,
          Role.SEASON);

  private final Table table;
  private final Journal journal;
  private final @Nullable Field gear;
  private final @Nullable Field side;
  private final TowFilter towFilter;
  private final BitSet ofOtherSpecies = new BitSet();
  private final BitSet impliedZeros = new BitSet();
  private boolean mayLackZeros;

  PointFilter(
      Table table, PlaceReader places, boolean hasValue, TowOptions options, Journal journal) {
    this.table = table;
    this.journal = journal;
    gear = Field.find(table, Role.GEAR).orElse(null);
    side = Field.find(table, Role.SIDE).orElse(null);
    // No row is a zero for want of sorting, so only the user's word leaves a port net out.
    towFilter =
        new TowFilter(
            gear == null ? Set.of() : options.gears(),
            side == null ? SideChoice.BOTH : options.sides());
    if (SpeciesColumns.namesSpecies(table)
        && (options.species().isPresent() || (hasValue && !Species.isAmong(options.by(), table)))) {
      IntStream.range(0, table.size())
          .filter(Species.rowsOf(table, options, journal).negate())
          .forEach(ofOtherSpecies::set);
    }
    if (hasValue && !ofOtherSpecies.isEmpty()) {
      // Nothing says that every species was looked for in every tow, so only the user can.
      ZeroChoice zeros = options.zeros();
      mayLackZeros = zeros == ZeroChoice.AUTO;
      if (zeros.infersZeros(true)) {
        findZeros(places, options);
      }
    }
  }

  /** The reason for leaving a row out, if there is one. */
  Optional<Notice> objection(int row) {
    if (ofOtherSpecies.get(row) && !impliedZeros.get(row)) {
      return Optional.of(Notice.of("other_species", "of another species"));
    }
    boolean isPort =
        towFilter.sides() == SideChoice.STARBOARD
            && side != null
            && NetSides.read(side, row).equals(NetSides.PORT);
    return towFilter.objection(gear(row), isPort);
  }

  boolean isImpliedZero(int row) {
    return impliedZeros.get(row);
  }

  String gear(int row) {
    return gear == null ? "" : gear.code(row).toUpperCase(Locale.ROOT);
  }

  boolean picksGears() {
    return !towFilter.gears().isEmpty();
  }

  Series flagLostZeros(Series series) {
    if (mayLackZeros) {
      journal.notice(
          "other_species_not_zeros",
          "Warning: a station with rows of other species only is not taken as a zero. If {table} lists catches only, means are too high: give {@zeros} all.",
          table.name());
    }
    return series.flagged(Flag.NO_ZEROS, survey -> mayLackZeros);
  }

  /** The first row of each tow that has none of the species stands for its zero. */
  private void findZeros(PlaceReader places, TowOptions options) {
    List<Field> fields =
        Stream.concat(
                TOW_ROLES.stream().flatMap(role -> Field.find(table, role).stream()),
                ColumnKinds.namedOfTows(table, options).stream())
            .toList();
    IntFunction<List<Object>> towOf =
        row -> List.of(places.read(row), fields.stream().map(field -> field.code(row)).toList());
    Set<List<Object>> seen = new HashSet<>();
    IntStream.range(0, table.size())
        .filter(row -> !ofOtherSpecies.get(row))
        .forEach(row -> seen.add(towOf.apply(row)));
    ofOtherSpecies.stream().filter(row -> seen.add(towOf.apply(row))).forEach(impliedZeros::set);
    journal.notice(
        "zeros_of_other_species",
        "{table}: {count:,d} tows with rows of other species only are zeros ({@zeros} all).",
        table.name(),
        impliedZeros.cardinality());
  }
}
